//! What is known at one moment: the candidates, and what each cage can still hold.

pub(super) mod board;
pub(super) mod fillings;
pub(super) mod share;
