//! The syntax of a row.

/// Declares GL commands: a typed method of [`crate::Context`] for each row, and `COMMANDS`, their families.
///
/// ```text
/// /// One sentence on what it does.
/// Listed "Light{if}[v]" light(light: Enum, pname: Enum, params: Parameters) => |gl| ...;
/// /// Another.
/// Unlisted "BufferData" buffer_data(target: Enum, size: Size, data: Raw[size], usage: Enum) where long => |gl| ...;
/// ```
///
/// The first word is from [`super::rule`], the types are from [`super::param`], and the clauses after `where` are
/// methods of [`super::Traits`]. Brackets hold a pointer's length: see [`super::Command::length`]. The behaviour
/// returns a [`crate::Result`], and changes nothing if it fails.
macro_rules! commands {
    ($(
        #[doc = $doc:literal]
        $rule:ident $pattern:literal $method:ident($($param:ident: $input:ty $([$length:expr])?),* $(,)?)
            $(-> $output:ty)? $(where $($clause:ident $(($fast:ident))?),+)? => |$gl:ident| $behaviour:expr;
    )*) => {
        const _: () = {
            use $crate::table::param::*;

            // Parentheses turn a missing result into `()`, and `Ok(setter)` keeps a row to one line.
            #[allow(unused_parens, clippy::unit_arg)]
            impl $crate::Context {$(
                #[doc = $doc]
                #[inline]
                pub fn $method(&mut self, $($param: <$input as Input>::Rust<'_>),*) -> <($($output)?) as Output>::Rust {
                    $crate::table::rule::$rule::run(self, $pattern, move |$gl| $behaviour)
                }
            )*}
        };

        pub(crate) const COMMANDS: &[$crate::table::Family] = $crate::families! {$(
            #[doc = $doc]
            $rule $pattern($($param: $input $([$length])?),*) $(-> $output)? $(where $($clause $(($fast))?),+)?
                => |$gl| $gl.$method($($param),*);
        )*};
    };
}

pub(crate) use commands;

/// Describes existing functions to the bindings, as a `&[Family]`. A library above GL uses the rule
/// `Utility`, and reports its own errors through [`crate::Context::raise`].
///
/// ```
/// use glbegin_gl::{families, table::Family};
///
/// const COMMANDS: &[Family] = families! {
///     /// Puts a vertex on the diagonal.
///     Utility "Diagonal"(at: Float) => |gl| gl.vertex([at, at, 0.0, 1.0]);
/// };
/// assert_eq!(glbegin_gl::table::expand(&[COMMANDS])[0].params[0].name, "at");
/// ```
#[macro_export]
macro_rules! families {
    ($(
        #[doc = $doc:literal]
        $rule:ident $pattern:literal($($param:ident: $input:ty $([$length:expr])?),* $(,)?)
            $(-> $output:ty)? $(where $($clause:ident $(($fast:ident))?),+)? => |$gl:pat_param| $call:expr;
    )*) => {{
        use $crate::table::param::*;

        #[allow(unused_parens)]
        const FAMILIES: &[$crate::table::Family] = &[$($crate::table::Family {
            pattern: $pattern,
            doc: $doc,
            rule: $crate::table::rule::$rule::RULE,
            params: &[$((stringify!($param), <$input as Input>::DECLARED)),*],
            returns: <($($output)?) as Output>::RETURNS,
            traits: $crate::table::Traits::NONE $($(.$clause($($crate::table::Fast::$fast)?))+)?,
            length_of: $crate::families!(@lengths |$gl| ($($param: $input),*) $($($param = $length;)?)*),
            entry: |$gl, args| {
                $(let $param = <$input as Input>::take(args)?;)*
                Ok(<($($output)?) as Output>::give($call, args))
            },
        }),*];
        FAMILIES
    }};

    (@lengths |$gl:pat_param| $params:tt) => { None };
    (@lengths |$gl:pat_param| ($($param:ident: $input:ty),*) $($pointer:ident = $length:expr;)+) => {{
        #[allow(unused_variables)]
        let length_of: $crate::table::LengthOf = |$gl, args, name| {
            $(let $param = <$input as Input>::take(args).ok()?;)*
            $(if name == stringify!($pointer) {
                return Some($crate::table::stated($length));
            })+
            None
        };
        Some(length_of)
    }};
}
