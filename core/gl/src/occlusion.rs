//! Occlusion queries (§4.1.7 of OpenGL 1.5), which count the samples that pass the depth and stencil tests.

use glbegin_raster::SampleCounter;

use crate::constants::*;
use crate::names::{Names, counted_names};
use crate::table::{Values, commands};
use crate::{Context, Error, Result};

commands! {
    /// Returns names for new queries.
    Unlisted "GenQueries" gen_queries(n: Int) -> Names => |gl| gl.queries.objects.generate(n);
    /// Frees queries. One that is counting ends.
    Unlisted "DeleteQueries" delete_queries(n: Count, ids: Names)
        => |gl| Ok(counted_names(n, ids)?.for_each(|name| gl.delete_query(name)));
    /// Returns whether a name is that of a query that has been begun.
    Unlisted "IsQuery" is_query(id: UInt) -> Boolean => |gl| Ok(gl.queries.objects.has_object(id));
    /// Starts counting, with GL_SAMPLES_PASSED, the samples that are drawn and not hidden.
    Listed "BeginQuery" begin_query(target: Enum, id: UInt) => |gl| gl.start_counting(target, id);
    /// Stops counting.
    Listed "EndQuery" end_query(target: Enum) => |gl| {
        require_target(target)?;
        gl.stop_counting().ok_or_else(|| Error::invalid_operation("has no glBeginQuery to end"))
    };
    /// Returns the GL_CURRENT_QUERY, or the GL_QUERY_COUNTER_BITS.
    Unlisted "GetQuery{i}v" get_query(target: Enum, pname: Enum) -> Query => |gl| gl.queries.describe(target, pname);
    /// Returns a query's count as its GL_QUERY_RESULT, or whether that is ready.
    Unlisted "GetQueryObject{i,ui}v" get_query_object(id: UInt, pname: Enum) -> Query where long
        => |gl| gl.query_result(id, pname);
}

#[derive(Debug, Default)]
pub(crate) struct Queries {
    pub(crate) objects: Names<SampleCounter>,
    active: Option<u32>,
}

fn require_target(target: u32) -> Result {
    if target == GL_SAMPLES_PASSED { Ok(()) } else { Err(Error::invalid_enum("target", target)) }
}

impl Queries {
    /// The one that drawing adds to.
    pub(crate) fn counter(&self) -> Option<SampleCounter> {
        self.objects.get(self.active?).cloned()
    }

    fn describe(&self, target: u32, pname: u32) -> Result<Values> {
        require_target(target)?;
        match pname {
            GL_CURRENT_QUERY => Ok(Values::integer(self.active.unwrap_or(0))),
            GL_QUERY_COUNTER_BITS => Ok(Values::integer(u32::BITS)),
            _ => Err(Error::invalid_enum("pname", pname)),
        }
    }
}

impl Context {
    /// The names of the queries that exist, or are reserved.
    pub fn query_names(&self) -> Vec<u32> {
        self.queries.objects.all().into_iter().collect()
    }

    fn start_counting(&mut self, target: u32, name: u32) -> Result {
        require_target(target)?;
        if let Some(active) = self.queries.active {
            return Err(Error::invalid_operation(format_args!("is not allowed before glEndQuery ends query {active}")));
        }
        if name == 0 {
            return Err(Error::invalid_operation("needs a name other than 0: glGenQueries gives one"));
        }
        // A new counter, since drawing that is still queued may add to the last.
        self.queries.objects.insert(name, SampleCounter::default());
        self.queries.active = Some(name);
        self.state.fragment.touch();
        Ok(())
    }

    /// `None` if no query was counting.
    pub(crate) fn stop_counting(&mut self) -> Option<()> {
        self.queries.active.take().map(|_| self.state.fragment.touch())
    }

    fn delete_query(&mut self, name: u32) {
        if self.queries.active == Some(name) {
            self.stop_counting();
        }
        self.queries.objects.remove(name);
    }

    /// The calling thread is one of those that draw, so it finishes the count rather than say that it is not ready.
    fn query_result(&mut self, name: u32, pname: u32) -> Result<Values> {
        if self.queries.active == Some(name) {
            return Err(Error::invalid_operation(format_args!("is not allowed before glEndQuery ends query {name}")));
        }
        self.update_renderer();
        let Some(counter) = self.queries.objects.get(name) else {
            return Err(Error::invalid_operation(format_args!("got {name}, which is not the name of a query")));
        };
        if !matches!(pname, GL_QUERY_RESULT | GL_QUERY_RESULT_AVAILABLE) {
            return Err(Error::invalid_enum("pname", pname));
        }
        if counter.is_in_use() {
            self.renderer.finish();
        }
        let count = counter.count().min(u32::MAX.into()) as u32;
        Ok(if pname == GL_QUERY_RESULT { Values::integer(count) } else { Values::boolean(true) })
    }
}
