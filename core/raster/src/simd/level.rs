//! Chooses the instruction set at run time.

use super::Simd;

/// Work that is generic over the instruction set.
pub(crate) trait Kernel {
    type Output;
    fn run<S: Simd>(self) -> Self::Output;
}

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SimdLevel(Set);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Set {
    Scalar,
    Neon,
    Sse4,
    Avx2,
    Avx512,
}

const NAMES: [(Set, &str); 5] =
    [(Set::Scalar, "scalar"), (Set::Neon, "neon"), (Set::Sse4, "sse4.2"), (Set::Avx2, "avx2"), (Set::Avx512, "avx512")];

/// Compiling every level takes most of a build's time. This variable leaves the others out, for quick turns.
const HAS_EVERY_LEVEL: bool = option_env!("GLBEGIN_BUILD_AVX512_ONLY").is_none();

impl SimdLevel {
    pub(crate) fn best() -> Self {
        Self::at_most(Set::Avx512)
    }

    /// The level of this name, or the best below it that the processor has. Case and punctuation
    /// do not matter.
    pub(crate) fn named(name: &str) -> Option<Self> {
        let plain = |name: &str| name.replace(['.', '_', '-'], "").to_ascii_lowercase();
        let set = match plain(name).as_str() {
            "sse" | "sse4" => Set::Sse4,
            // Scalar code is compiled for the baseline, which on x86-64 is SSE2.
            "sse2" => Set::Scalar,
            name => NAMES.iter().find(|(_, known)| plain(known) == name)?.0,
        };
        Some(Self::at_most(set))
    }

    pub(crate) fn name(self) -> &'static str {
        NAMES[self.0 as usize].1
    }

    pub(crate) fn names() -> [&'static str; 5] {
        NAMES.map(|(_, name)| name)
    }

    fn at_most(limit: Set) -> Self {
        Self(NAMES.iter().map(|&(set, _)| set).rfind(|&set| set <= limit && set.is_present()).unwrap_or(Set::Scalar))
    }

    pub(crate) fn run<K: Kernel>(self, kernel: K) -> K::Output {
        #[cfg(target_arch = "x86_64")]
        if !HAS_EVERY_LEVEL {
            assert!(Set::Avx512.is_present(), "this build has only AVX-512");
            return kernel.run::<super::avx512::Avx512>();
        }
        match self.0 {
            #[cfg(target_arch = "x86_64")]
            Set::Avx512 => kernel.run::<super::avx512::Avx512>(),
            #[cfg(target_arch = "x86_64")]
            Set::Avx2 => kernel.run::<super::avx2::Avx2>(),
            #[cfg(target_arch = "x86_64")]
            Set::Sse4 => kernel.run::<super::portable::Portable<fearless_simd::Sse4_2>>(),
            #[cfg(target_arch = "aarch64")]
            Set::Neon => kernel.run::<super::portable::Portable<fearless_simd::Neon>>(),
            _ => kernel.run::<super::scalar::Scalar>(),
        }
    }
}

impl Set {
    fn is_present(self) -> bool {
        match self {
            Self::Scalar => true,
            #[cfg(target_arch = "aarch64")]
            Self::Neon => fearless_simd::Level::new().as_neon().is_some(),
            #[cfg(target_arch = "x86_64")]
            Self::Sse4 => fearless_simd::Level::new().as_sse4_2().is_some(),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => fearless_simd::Level::new().as_avx2().is_some(),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => {
                Self::Avx2.is_present()
                    && is_x86_feature_detected!("avx512f")
                    && is_x86_feature_detected!("avx512bw")
                    && is_x86_feature_detected!("avx512dq")
                    && is_x86_feature_detected!("avx512vl")
            }
            _ => false,
        }
    }
}
