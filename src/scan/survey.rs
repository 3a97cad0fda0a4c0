//! Reads each page of a file.

use std::cmp::Reverse;

use super::decode::Document;
use super::error::{Error, ErrorKind};
use super::options::Options;
use super::page::read_page;
use super::reading::Reading;
use super::sighting::Sighting;
use super::thumbnail::data_url;
use crate::Limits;
use crate::solve::Solver;

/// Reads the puzzles in a PNG, JPEG, WebP, GIF, BMP or PDF file, in reading order.
///
/// A page that gives no puzzle is passed over, as long as another gives one.
///
/// # Errors
/// If there is no puzzle to give, or a limit is reached.
pub fn scan(file: &[u8], options: &Options) -> Result<Vec<Reading>, Error> {
    let &Options { page, corners, ref limits } = options;
    let wanted = Wanted { page, corners, pictures: false, most: usize::MAX };
    let Survey { readings, mut faults, .. } =
        survey(file, &wanted, &|| limits.clone(), &mut Solver::new())?;
    faults.pop_if(|fault| fault.kind() == ErrorKind::Stopped).map_or(Ok(readings), Err)
}

/// What to read of a file.
pub(crate) struct Wanted {
    pub(crate) page: Option<usize>,
    pub(crate) corners: Option<[[f32; 2]; 4]>,
    /// Whether to keep each grid's straightened picture.
    pub(crate) pictures: bool,
    /// The most puzzles.
    pub(crate) most: usize,
}

/// What a file holds.
pub(crate) struct Survey {
    /// Never empty.
    pub(crate) readings: Vec<Reading>,
    /// The pages that may have a puzzle, and gave none. One that reached a limit is the last.
    pub(crate) faults: Vec<Error>,
    /// Whether a limit, or the number of puzzles wanted, left something unread.
    pub(crate) is_truncated: bool,
}

/// `limits` gives those of each piece of work, just before it starts.
pub(crate) fn survey(
    file: &[u8],
    wanted: &Wanted,
    limits: &dyn Fn() -> Limits,
    solver: &mut Solver,
) -> Result<Survey, Error> {
    let document = Document::open(file, &limits())?;
    let pages = document.pages(wanted.page.or(wanted.corners.and(Some(1))))?;
    let has_several = document.page_count() > 1;
    let (mut readings, mut faults, mut is_truncated) = (Vec::new(), Vec::new(), false);
    for page in pages.clone() {
        is_truncated |= readings.len() >= wanted.most.max(1);
        if is_truncated {
            break;
        }
        match read(&document, page, wanted, limits, solver) {
            Ok(found) => readings.extend(found),
            Err(fault) => {
                is_truncated = fault.kind() == ErrorKind::Stopped;
                let is_named = has_several && fault.kind() != ErrorKind::NoGrid;
                let fault = fault.on_page(page);
                faults.push(if is_named { fault.naming_page() } else { fault });
            }
        }
    }
    if readings.is_empty() {
        let most_telling = faults.into_iter().min_by_key(|fault| Reverse(fault.kind() as u8));
        return Err(most_telling.expect("there is a page, and it gave puzzles or a fault"));
    }
    is_truncated |= readings.len() > wanted.most;
    readings.truncate(wanted.most.max(1));
    faults.retain(|fault| !matches!(fault.kind(), ErrorKind::NoGrid | ErrorKind::NoClues));
    Ok(Survey { readings, faults, is_truncated })
}

fn read(
    document: &Document,
    page: usize,
    wanted: &Wanted,
    limits: &dyn Fn() -> Limits,
    solver: &mut Solver,
) -> Result<Vec<Reading>, Error> {
    let sheet = document.sheet(page, &limits())?;
    let corners = wanted.corners.map(|corners| sheet.in_pixels(corners)).transpose()?;
    let sightings = read_page(&sheet.gray, corners, &limits(), solver).map_err(Error::missed)?;
    let reading = |sighting: Sighting| Reading {
        puzzle: sighting.puzzle,
        status: sighting.status,
        entries: sighting.entries,
        doubts: sighting.doubts,
        page,
        corners: sheet.in_units(sighting.corners),
        picture: wanted.pictures.then(|| data_url(&sighting.straightened)),
    };
    Ok(sightings.into_iter().map(reading).collect())
}
