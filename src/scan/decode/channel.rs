//! Which part of a colour a grey picture keeps.

/// Puzzles are read from the brightness. The other two tell apart colours that are equally bright.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::scan) enum Channel {
    Brightness,
    Red,
    Blue,
}

impl Channel {
    /// Brightness is weighted as in JPEG.
    #[inline]
    pub(super) fn of(self, [red, green, blue]: [u8; 3]) -> u8 {
        let [r, g, b] = match self {
            Self::Brightness => [77, 150, 29],
            Self::Red => [256, 0, 0],
            Self::Blue => [0, 0, 256],
        };
        ((r * u16::from(red) + g * u16::from(green) + b * u16::from(blue) + 128) >> 8) as u8
    }

    pub(super) fn of_each(self, colours: &[u8]) -> Vec<u8> {
        colours.as_chunks().0.iter().map(|&colour| self.of(colour)).collect()
    }
}
