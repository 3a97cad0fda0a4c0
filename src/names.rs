//! Choices that people pick by name: formats, algorithms, techniques and levels.

/// A name that none of the choices has. Its message lists them.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no {kind} called {name:?}; choose from {}", .choices.join(", "))]
pub struct UnknownName {
    kind: &'static str,
    name: String,
    choices: Vec<&'static str>,
}

pub(crate) fn find<T: Copy>(
    kind: &'static str,
    all: &[T],
    name_of: fn(T) -> &'static str,
    name: &str,
) -> Result<T, UnknownName> {
    let names = all.iter().map(|&choice| name_of(choice));
    let position = names.clone().position(|known| known.eq_ignore_ascii_case(name));
    position.map(|position| all[position]).ok_or_else(|| UnknownName {
        kind,
        name: name.to_owned(),
        choices: names.collect(),
    })
}

/// An enum that is displayed, parsed and serialised as the text that its method `$spell` gives.
macro_rules! spelt {
    (
        $(#[$doc:meta])* $type:ident, $kind:literal, $(#[$spell_doc:meta])* fn $spell:ident
        { $($(#[$meaning:meta])* $variant:ident $text:literal,)* }
    ) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum $type {
            $($(#[$meaning])* $variant,)*
        }

        impl $type {
            /// Every choice.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            $(#[$spell_doc])*
            pub fn $spell(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)*
                }
            }
        }

        impl std::str::FromStr for $type {
            type Err = $crate::UnknownName;

            fn from_str(name: &str) -> Result<Self, Self::Err> {
                $crate::names::find($kind, Self::ALL, Self::$spell, name)
            }
        }

        /// As it displays.
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(self.$spell())
            }
        }

        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.$spell())
            }
        }
    };
}

/// An enum whose variants each have a name, and a summary that is also their documentation.
macro_rules! named {
    ($(#[$doc:meta])* $type:ident, $kind:literal { $($variant:ident $name:literal $summary:literal,)* }) => {
        $crate::names::spelt! {
            $(#[$doc])* $type, $kind,
            /// The name that it displays as and is parsed from.
            fn name { $(#[doc = $summary] $variant $name,)* }
        }

        impl $type {
            /// What it means, in one line.
            pub fn summary(self) -> &'static str {
                match self {
                    $(Self::$variant => $summary,)*
                }
            }
        }
    };
}

pub(crate) use {named, spelt};
