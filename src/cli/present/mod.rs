//! The words, drawings and tables that several commands show people.

pub mod diagnosis;
pub mod obstacle;
pub mod position;
pub mod steps;
pub mod table;
