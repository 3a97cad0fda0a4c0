//! Ways to have the compiler check a signature, a type's traits or a named choice.

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

macro_rules! items {
    ($($item:path: $type:ty;)*) => { $(let _: $type = $item;)* };
}

/// What every public type has, but for `Solutions`, which borrows a solver.
pub trait Plain: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}
impl<T: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Plain for T {}

macro_rules! have {
    ($([$($bounds:tt)*] $($type:ty),*;)*) => {$({
        fn has<T: crate::macros::Plain + $($bounds)*>() {}
        $(has::<$type>();)*
    })*};
}

macro_rules! named {
    ($type:ident: $($variant:ident $name:literal),* $(,)?) => {
        let _: &'static [$type] = $type::ALL;
        let _: [fn($type) -> &'static str; 2] = [$type::name, $type::summary];
        let _: UnknownName = "no such name".parse::<$type>().unwrap_err();
        for (choice, name) in [$(($type::$variant, $name)),*] {
            assert!($type::ALL.contains(&choice) && !choice.summary().is_empty(), "{name}");
            assert_eq!([choice.name(), &choice.to_string()], [name; 2]);
            assert_eq!([name.parse(), name.to_uppercase().parse()], [Ok(choice), Ok(choice)]);
            assert_eq!(serde_json::to_value(choice).unwrap(), name);
            assert_eq!(serde_json::from_value::<$type>(name.into()).unwrap(), choice);
        }
    };
}
