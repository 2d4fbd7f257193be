//! Each operation gives the scalar level's bits on every level, also for values that pictures seldom reach.

use super::level::{Kernel, SimdLevel};
use super::{F, I, LANES, M, Simd, vectorized};

type Vector = [u32; LANES];

struct Operations([Vector; 2]);

impl Kernel for Operations {
    type Output = Vec<(&'static str, Vector)>;

    fn run<S: Simd>(self) -> Self::Output {
        vectorized!(S, {
            let a = I::<S>::load(&self.0[0]);
            let b = I::load(&self.0[1]);
            let x = a.as_float();
            let y = b.as_float();
            let keep = self.0[0][0] as u16;
            let mut kept = [0; LANES];
            let mut quads = [[0; 4]; LANES];
            a.store_kept(keep, &mut kept);
            kept[keep.count_ones() as usize..].fill(0);
            F::to_quads([x, y, -x, -y], &mut quads);
            let table = quads.as_flattened();

            let mut results = Vec::new();
            macro_rules! record {
                ($($value:expr),* $(,)?) => { $(results.push((stringify!($value), $value.to_array()));)* };
            }
            record!(a + b, a - b, a * b, a & b, a | b, a ^ b, a.min(b), a.max(b), a << 5, a >> 7, a.shr_unsigned(9));
            record!(a.shl_each(b), a.shr_each(b), a.shl_each(b & 31), a.shr_each(b & 31), a.to_float().bits());
            record!(a.add_saturating_u8(b), a.add_u16(b), a.sub_u16(b), a.mul_u16(b), a.mul_rounding_i16(b));
            record!(a.min_unsigned(b), a.min_i16(b), a.max_i16(b));
            record!(a.high_byte_u16(), (a & 0x7FFF_7FFF).div255_u16(), (a & 0x7F7F_7F7F).dot_bytes(b));
            record!(a.gt(b).then(1), (a.eq(b) | !M::from_bits(keep)).then(1), I::<S>::splat(a.lt(b).bits().into()));
            record!(x.lt(y).then(1), x.le(y).then(1), x.eq(y).then(1), x.min(y).bits(), x.max(y).bits(), x.round());
            record!(number(x + y), number(x - y), number(x * y), number(x / y), number(x.sqrt()), number(x.floor()));
            record!(
                F::look_up(&a.to_words(), 8, b & 7 | 8).bits(),
                a.permute(b),
                a.transpose_bytes(),
                I::pack_rgba([x, y, -x, -y]),
                I::<S>::load(&kept)
            );
            record!(I::<S>::load_from(&table[21..]), I::gather(table, b), F::gather_quads(table, b & 63)[2].bits());
            results
        })
    }
}

/// Arithmetic may give any NaN.
#[inline(always)]
fn number<S: Simd>(value: F<S>) -> I<S> {
    value.bits().where_else(value.eq(value), -1)
}

#[test]
#[cfg_attr(not(host_has = "sse4.2"), ignore = "this processor lacks SSE4.2")]
fn sse4_has_the_scalar_operations() {
    compare_with_scalar("sse4.2");
}

#[test]
#[cfg_attr(not(host_has = "avx2"), ignore = "this processor lacks AVX2")]
fn avx2_has_the_scalar_operations() {
    compare_with_scalar("avx2");
}

#[test]
#[cfg_attr(not(host_has = "avx512"), ignore = "this processor lacks AVX-512")]
fn avx512_has_the_scalar_operations() {
    compare_with_scalar("avx512");
}

#[test]
#[cfg_attr(not(target_arch = "aarch64"), ignore = "this processor lacks NEON")]
fn neon_has_the_scalar_operations() {
    compare_with_scalar("neon");
}

fn compare_with_scalar(name: &str) {
    let scalar = SimdLevel::named("scalar").unwrap();
    let level = SimdLevel::named(name).unwrap();
    assert_eq!(level.name(), name);
    let floats = [0.0, -0.0, 0.5, 1.5, -2.5, 254.5, 3e9, -2_147_483_648.0, 1e-42, f32::INFINITY, f32::NAN];
    let awkward =
        [&floats.map(f32::to_bits)[..], &[1, 31, 32, 0x7FFF_7FFF, 0x8000_8000, 0x00FF_00FF, u32::MAX]].concat();
    let mut seed = 1_u64;
    let mut word = || {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        let word = (seed >> 32) as u32;
        [word, awkward[word as usize % awkward.len()], (word as i32 as f32 / 4e6).to_bits()][(seed >> 20) as usize % 3]
    };
    for _ in 0..200 {
        let inputs = [[0; LANES]; 2].map(|vector| vector.map(|_| word()));
        let expected = scalar.run(Operations(inputs));
        for (got, expected) in level.run(Operations(inputs)).iter().zip(&expected) {
            assert_eq!(got, expected, "with {inputs:x?}");
        }
    }
}
