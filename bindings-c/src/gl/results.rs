//! From the table's results to C's.

use glbegin_gl::Scalar;
use glbegin_gl::table::{Command, Returns, Value, push_scalar};

use super::memory::Address;
use crate::api::{guard, static_text};

/// Gives what C returns. `out` is the call's last argument, through which C has more results.
pub(super) fn give(command: &Command, value: Value, out: Address) -> usize {
    let store_pointer = |pointer: usize| {
        out.store(&pointer.to_ne_bytes());
        0
    };
    match (value, command.returns) {
        (Value::Boolean(boolean), _) => boolean.into(),
        (Value::Integer(integer), _) => integer as usize,
        (Value::Records(records), _) => records.count as usize,
        (Value::Text(Some(text)), _) => guard(|| static_text(&text)).unwrap_or(0),
        (Value::Values(values), Returns::Values(Some(scalar))) => store_numbers(command, &values.numbers, scalar, out),
        (Value::Values(values), Returns::Names) => store_numbers(command, &values.numbers, Scalar::U32, out),
        (Value::Array(array), _) => store_pointer(array.and_then(|array| array.address()).unwrap_or(0)),
        (Value::Offset(offset), _) => store_pointer(offset),
        (Value::Mapping(mapping), returns) => {
            let address = mapping.map_or(0, |mapping| mapping.address() as usize);
            if returns == Returns::StoredMapping { store_pointer(address) } else { address }
        }
        _ => 0,
    }
}

fn store_numbers(command: &Command, numbers: &[f64], scalar: Scalar, out: Address) -> usize {
    // If every texture is resident, it says so and leaves the array alone (§3.8.12).
    if command.name == "AreTexturesResident" && !numbers.is_empty() && !numbers.contains(&0.0) {
        return 1;
    }
    let mut bytes = Vec::with_capacity(numbers.len() * scalar.size());
    numbers.iter().for_each(|&number| push_scalar(&mut bytes, number, scalar));
    out.store(&bytes);
    0
}
