//! Writes the table for Windows-1252, and tells Cargo when the embedded page has changed.

use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // Linking `encoding_rs` would add its tables for other scripts to the page's download.
    let bytes: Vec<u8> = (0..=u8::MAX).collect();
    let (text, _) = encoding_rs::WINDOWS_1252.decode_without_bom_handling(&bytes);
    let table: Vec<char> = text.chars().collect();
    fs::write(Path::new(&env::var("OUT_DIR")?).join("windows_1252.rs"), format!("{table:?}"))?;

    // Cargo cannot see that the binary embeds `web/`. A debug build reads the page from disk.
    let embeds_page = cfg!(feature = "web") && env::var_os("CARGO_CFG_DEBUG_ASSERTIONS").is_none();
    println!("cargo::rerun-if-changed={}", if embeds_page { "web" } else { "build.rs" });
    Ok(())
}
