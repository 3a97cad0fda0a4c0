//! The page's files.

use std::path::{Path, PathBuf};

use axum::body::Bytes;
use axum::http::{StatusCode, Uri, header};
use axum::response::IntoResponse;
use include_dir::{Dir, include_dir};

use super::reply::Refusal;

static EMBEDDED: Dir = include_dir!("$CARGO_MANIFEST_DIR/web");

pub async fn file(uri: Uri) -> Result<impl IntoResponse, Refusal> {
    let path = match uri.path().strip_prefix('/') {
        None | Some("") => "index.html",
        Some(path) => path,
    };
    let found = || Some(([(header::CONTENT_TYPE, media_type(path)?)], contents(path)?));
    found().ok_or_else(|| Refusal::new(StatusCode::NOT_FOUND, "there is no such file"))
}

fn media_type(path: &str) -> Option<&'static str> {
    Some(match path.rsplit_once('.')?.1 {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "js" => "text/javascript; charset=utf-8",
        "svg" => "image/svg+xml",
        "png" => "image/png",
        _ => return None,
    })
}

fn contents(path: &str) -> Option<Bytes> {
    let is_plain = |part: &str| {
        part.starts_with(|first: char| first.is_ascii_alphanumeric())
            && part.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"._-".contains(&byte))
    };
    if !path.split('/').all(is_plain) {
        return None;
    }
    match source_folder() {
        Some(folder) => std::fs::read(folder.join(path)).ok().map(Bytes::from),
        None => EMBEDDED.get_file(path).map(|file| Bytes::from_static(file.contents())),
    }
}

/// A debug build reads the files afresh, so that a change to the page needs no rebuild.
fn source_folder() -> Option<PathBuf> {
    if !cfg!(debug_assertions) {
        return None;
    }
    let own = || Path::new(env!("CARGO_MANIFEST_DIR")).join("web");
    Some(std::env::var_os("CAGEWORK_WEB_DIR").map_or_else(own, PathBuf::from))
        .filter(|folder| folder.is_dir())
}
