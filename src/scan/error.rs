//! Why a file gave no puzzle, and what to do about it.

use std::fmt::Display;

use super::sighting::Miss;
use crate::signature::Picture;

const CHOOSE_A_CALCUDOKU: &str = "choose a Calcudoku, whose cages have clues such as 12× or 3+";
const SCREENSHOT_THE_PDF: &str = "open the PDF in a viewer, and take a screenshot of the puzzle";

/// Why a file gave no puzzle. It displays as the cause, and [`help`](Self::help) says what to do.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    message: String,
    help: &'static str,
    page: Option<usize>,
    /// Present if the page could be looked at.
    miss: Option<Miss>,
}

/// The cause of an [`Error`], to match on. If a PDF's pages fail for different causes, the one
/// that is listed last here is reported.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ErrorKind {
    /// No grid was found.
    NoGrid,
    /// A grid has no clues, as a Sudoku has none, or is a Killer Sudoku.
    NoClues,
    /// A grid runs off the edge of the picture.
    CutOff,
    /// Too few of a grid's clues can be made out.
    Illegible,
    /// The file is not a picture, or is of a kind that cannot be read, such as HEIC.
    Unsupported,
    /// The file is damaged or cut short.
    Damaged,
    /// The PDF needs a password.
    Locked,
    /// The file has too many bytes, pixels or pages, or its grid too many cells.
    TooLarge,
    /// The file has no page of the number asked for.
    NoSuchPage,
    /// The corners that were given do not enclose a part of the picture.
    BadCorners,
    /// A limit was reached.
    Stopped,
}

impl Error {
    /// The cause.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// What to do about it.
    pub fn help(&self) -> &str {
        self.help
    }

    /// The page at fault, from 1, unless the whole file is.
    pub fn page(&self) -> Option<usize> {
        self.page
    }

    pub(super) fn new(kind: ErrorKind, message: impl Display, help: &'static str) -> Self {
        Self { kind, message: message.to_string(), help, page: None, miss: None }
    }

    pub(super) fn damaged(picture: Picture) -> Self {
        let message = format!("this {} file is damaged or cut short", picture.name());
        Self::new(ErrorKind::Damaged, message, "save, copy or download it again")
    }

    pub(super) fn on_page(self, page: usize) -> Self {
        Self { page: Some(page), ..self }
    }

    /// Says which page it is, for a file that has several.
    pub(super) fn naming_page(self) -> Self {
        let Some(page) = self.page else { return self };
        Self { message: format!("page {page}: {}", self.message), ..self }
    }

    pub(super) fn missed(miss: Miss) -> Self {
        let (kind, message, help) = match miss {
            Miss::NoGrid => (
                ErrorKind::NoGrid,
                "no grid was found",
                "show the whole grid, flat and well lit, or give its four corners",
            ),
            Miss::Blank => (
                ErrorKind::NoGrid,
                "no grid was found, because the picture is blank",
                "choose a picture that shows the puzzle, or take it again",
            ),
            Miss::Killer => (
                ErrorKind::NoClues,
                "the grid has boxes and only sums, so it is a Killer Sudoku",
                CHOOSE_A_CALCUDOKU,
            ),
            Miss::TooLarge(size) => (
                ErrorKind::TooLarge,
                &*format!("the grid is {size}×{size}, and the largest that can be read is 20×20"),
                "type the puzzle in as text, in which a grid may be up to 32×32",
            ),
            Miss::FontNotDrawn => (
                ErrorKind::Illegible,
                "a font could not be drawn, so the grid's clues cannot be read",
                SCREENSHOT_THE_PDF,
            ),
            Miss::PictureNotDrawn => (
                ErrorKind::Damaged,
                "a picture or drawing in the PDF is damaged, or of a kind that could not be drawn",
                SCREENSHOT_THE_PDF,
            ),
            Miss::NoClues => (
                ErrorKind::NoClues,
                "the grid has no cage clues, so it may be a Sudoku or another kind of puzzle",
                CHOOSE_A_CALCUDOKU,
            ),
            Miss::CutOff => (
                ErrorKind::CutOff,
                "the grid is cut off by the edge of the picture",
                "take the picture again with the whole grid in it, and a little margin",
            ),
            Miss::Illegible => (
                ErrorKind::Illegible,
                "a grid was found, but its clues are too small or blurred to read",
                "take the picture again from closer, in focus and well lit",
            ),
            Miss::Stopped => (
                ErrorKind::Stopped,
                "a limit was reached before the picture was read",
                "allow more time",
            ),
        };
        Self { miss: Some(miss), ..Self::new(kind, message, help) }
    }

    /// Whether the page was looked at, and what it shows is the cause.
    pub(crate) fn is_about_contents(&self) -> bool {
        self.miss.is_some_and(|miss| miss != Miss::Stopped)
    }

    /// Whether there is nothing here that could be read as a puzzle.
    pub(crate) fn is_passed_over(&self) -> bool {
        matches!(self.kind, ErrorKind::NoGrid | ErrorKind::NoClues)
    }

    /// The same in words for a file that did give a puzzle.
    pub(super) fn beside_puzzles(self) -> Self {
        let what = match self.miss {
            Some(Miss::NoClues) => "a grid with no cage clues, such as a Sudoku,",
            Some(Miss::Killer) => "a Killer Sudoku",
            Some(Miss::NoGrid | Miss::Blank) => return Self { help: "", ..self },
            _ => return self,
        };
        Self { message: format!("{what} was passed over"), help: "", ..self }
    }

    /// Whether giving the grid's corners may help.
    #[cfg(feature = "cli")]
    pub(crate) fn wants_corners(&self) -> bool {
        self.miss == Some(Miss::NoGrid)
    }
}
