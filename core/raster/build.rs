//! Tells the tests which SIMD levels this processor has. Rust can skip a test only as it is compiled.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!(r#"cargo::rustc-check-cfg=cfg(host_has, values("sse4.2", "avx2", "avx512"))"#);
    #[cfg(target_arch = "x86_64")]
    if std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|target| target == "x86_64") {
        let levels = [
            ("sse4.2", is_x86_feature_detected!("sse4.2")),
            ("avx2", is_x86_feature_detected!("avx2")),
            ("avx512", is_x86_feature_detected!("avx512bw") && is_x86_feature_detected!("avx512vl")),
        ];
        for (name, _) in levels.into_iter().filter(|&(_, is_present)| is_present) {
            println!(r#"cargo::rustc-cfg=host_has="{name}""#);
        }
    }
}
