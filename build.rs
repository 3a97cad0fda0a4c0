//! Cargo cannot see that the binary embeds `web/`, and would keep an old page after a change there.

fn main() {
    // A debug build reads the page from disk.
    let embeds_page = std::env::var_os("CARGO_CFG_DEBUG_ASSERTIONS").is_none();
    println!("cargo::rerun-if-changed={}", if embeds_page { "web" } else { "build.rs" });
}
