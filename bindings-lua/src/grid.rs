//! Reads the numbers in a table, which may be nested and may start at 0.

use glbegin_gl::table::ArgumentError;
use glbegin_gl::table::param::Class;

use crate::packing::{Checked, no_memory};
use crate::raw::{Item, Table};

/// A few small tables that hold each other many times over can stand for any number of entries.
const MOST_ENTRIES: usize = 1 << 27;

/// A table whose shape matters: either flat, or rows with equally many numbers in each.
#[derive(Default)]
pub(crate) struct Grid {
    pub(crate) numbers: Vec<f64>,
    /// `None` if the table is flat.
    pub(crate) rows: Option<usize>,
}

impl Class for Grid {
    const NAME: &'static str = "table";
}

impl Grid {
    pub(crate) fn read(table: Table<'_>) -> Checked<Self> {
        let keys = table.keys();
        let mut numbers = Vec::new();
        let mut reader = Reader { numbers: &mut numbers, entries: 0 };
        if table.with_entry(keys.start, |first| matches!(first, Item::Table(_))) != Some(true) {
            reader.table(table)?;
            return Ok(Self { numbers, rows: None });
        }
        let mut rows = 0;
        let mut row_length = None;
        for key in keys {
            let before = reader.numbers.len();
            reader.entry(table, key)?;
            let length = reader.numbers.len() - before;
            let first = *row_length.get_or_insert(length);
            if length != first {
                return Err(ArgumentError(format!("row {key} has {length} numbers, but the first has {first}")));
            }
            rows += 1;
        }
        Ok(Self { numbers, rows: Some(rows) })
    }

    /// How many numbers a row has. A flat table is one row.
    pub(crate) fn row_length(&self) -> usize {
        self.numbers.len() / self.rows.unwrap_or(1)
    }

    /// The width and height in groups of `size` numbers, such as pixels or control points.
    pub(crate) fn size_in_groups(&self, size: usize) -> Checked<(i32, i32)> {
        Ok((groups(self.row_length(), size)?, self.rows.unwrap_or(1) as i32))
    }
}

/// How many groups of `size` there are in a row of `length` numbers.
pub(crate) fn groups(length: usize, size: usize) -> Checked<i32> {
    if !length.is_multiple_of(size) {
        return Err(ArgumentError(format!("needs numbers in groups of {size}, but got a row of {length}")));
    }
    Ok((length / size) as i32)
}

/// Appends every number in `table`. Booleans count as 0 and 1.
#[inline]
pub(crate) fn flatten(table: Table<'_>, numbers: &mut Vec<f64>) -> Checked<()> {
    Reader { numbers, entries: 0 }.table(table)
}

struct Reader<'a> {
    numbers: &'a mut Vec<f64>,
    entries: usize,
}

impl Reader<'_> {
    fn table(&mut self, table: Table<'_>) -> Checked<()> {
        table.keys().try_for_each(|key| self.entry(table, key))
    }

    #[inline]
    fn entry(&mut self, table: Table<'_>, key: i64) -> Checked<()> {
        self.entries += 1;
        if self.entries > MOST_ENTRIES {
            return Err(ArgumentError(format!("the table has more than {MOST_ENTRIES} entries")));
        }
        #[cfg(feature = "command")]
        if glbegin_runner::interrupt::is_pending() {
            return Err(ArgumentError("interrupted".into()));
        }
        if let Some(number) = table.number(key) {
            return self.push(number);
        }
        let read = table.with_entry(key, |entry| match entry {
            Item::Table(inner) => self.table(inner),
            Item::Boolean(flag) => self.push(flag.into()),
            other => Err(ArgumentError(format!("number expected at index {key}, got {}", other.type_name()))),
        });
        read.unwrap_or_else(|| Err(ArgumentError("the table holds itself, or is nested too deeply".into())))
    }

    #[inline]
    fn push(&mut self, number: f64) -> Checked<()> {
        self.numbers.try_reserve(1).map_err(no_memory)?;
        self.numbers.push(number);
        Ok(())
    }
}
