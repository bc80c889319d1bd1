//! Each value is stored as its printed notation, which is parsed, and so validated, on reading. An
//! ordinal is also read from a bare integer, where the format is known to tell that from a string.

use alloc::string::String;
use core::fmt;

use serde::de::{self, Error as _, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, OrdinalBuf, SpiderBuf, WormBuf};
use crate::autonomous::{AutonomousSpider, AutonomousWorm};
use crate::formula::Formula;
use crate::ordinal::Ordinal;
use crate::spider::Spider;
use crate::worm::Worm;

macro_rules! write_as_text {
    ($($owned:ident($view:ident),)*) => {$(
        impl Serialize for $view<'_> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl Serialize for $owned {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.view().serialize(serializer)
            }
        }
    )*};
}

write_as_text! {
    OrdinalBuf(Ordinal),
    WormBuf(Worm),
    SpiderBuf(Spider),
    AutonomousWormBuf(AutonomousWorm),
    AutonomousSpiderBuf(AutonomousSpider),
    FormulaBuf(Formula),
}

macro_rules! read_as_text {
    ($($owned:ident),*) => {$(
        impl<'de> Deserialize<'de> for $owned {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                String::deserialize(deserializer)?.parse().map_err(D::Error::custom)
            }
        }
    )*};
}

read_as_text!(WormBuf, SpiderBuf, AutonomousWormBuf, AutonomousSpiderBuf, FormulaBuf);

/// The crates whose formats tell strings from numbers. The list is frozen: to add to it could change which
/// variant of an untagged enum stored data opens as.
#[rustfmt::skip]
const TYPED_FORMATS: [&str; 17] = [
    "serde_json", "json5", "simd_json", "sonic_rs", "ron",
    "toml", "toml_edit", "basic_toml",
    "serde_yaml", "serde_yaml_ng", "serde_norway", "serde_yml", "noyalib",
    "ciborium", "serde_cbor",
    "config", "figment",
];

/// Readable formats that would guess the type of a field, or that refuse to.
const UNTYPED_FORMATS: [&str; 4] = ["csv", "quick_xml", "serde_xml_rs", "serde_json_core"];

/// The crates whose deserializers pass each request on to a format.
const WRAPPERS: [&str; 3] = ["serde_path_to_error", "serde_ignored", "serde_stacker"];

/// The crate and the name of the outermost type other than a pointer, whatever its parameters are.
fn origin<T>() -> (&'static str, &'static str) {
    let mut name = core::any::type_name::<T>();
    for pointer in ["&", "mut ", "alloc::boxed::Box<"] {
        name = name.trim_start_matches(pointer);
    }
    let mut path = name.split('<').next().unwrap_or_default().split("::");
    (path.next().unwrap_or_default(), path.last().unwrap_or_default())
}

/// serde cannot be asked for the format's crate, so this goes by names. One that is not recognised only
/// costs bare integers.
///
/// The fields under `flatten` come from a `ContentDeserializer`. An untagged enum tries its variants on
/// a `ContentRefDeserializer`, where a bare integer was written by another variant.
fn format_of<'de, D: Deserializer<'de>>() -> &'static str {
    let (package, name) = origin::<D>();
    let passes_on = WRAPPERS.contains(&package) || name == "ContentDeserializer";
    if passes_on { origin::<D::Error>().0 } else { package }
}

/// Whether a format that the user has vouched for can be asked what it holds.
fn may_be_typed<'de, D: Deserializer<'de>>(deserializer: &D) -> bool {
    let format = format_of::<D>();
    let is_buffered = origin::<D>().1 == "ContentDeserializer";
    let is_readable = deserializer.is_human_readable() && !UNTYPED_FORMATS.contains(&format);
    TYPED_FORMATS.contains(&format) || is_buffered || is_readable
}

fn read<'de, D: Deserializer<'de>>(
    deserializer: D,
    takes_integers: bool,
) -> Result<OrdinalBuf, D::Error> {
    let visitor = TextOrInteger { takes_integers };
    if takes_integers {
        deserializer.deserialize_any(visitor)
    } else {
        deserializer.deserialize_string(visitor)
    }
}

/// For `#[serde(with = "worms::text_or_integer")]` on an [`OrdinalBuf`]: it is written as usual, and read
/// from a string or a bare integer in any readable format that marks which of them it holds. In a binary
/// format other than CBOR, and in CSV and XML, it changes nothing.
///
/// ```
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Task {
///     #[serde(with = "worms::text_or_integer")]
///     rank: worms::OrdinalBuf,
/// }
/// ```
pub mod text_or_integer {
    use super::{Deserializer, OrdinalBuf, Serialize, Serializer, may_be_typed, read};

    /// Writes the printed notation.
    pub fn serialize<S: Serializer>(value: &OrdinalBuf, serializer: S) -> Result<S::Ok, S::Error> {
        value.serialize(serializer)
    }

    /// Reads a notation, or a natural of up to 128 bits.
    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<OrdinalBuf, D::Error> {
        let takes_integers = may_be_typed(&deserializer);
        read(deserializer, takes_integers)
    }
}

impl<'de> Deserialize<'de> for OrdinalBuf {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read(deserializer, TYPED_FORMATS.contains(&format_of::<D>()))
    }
}

struct TextOrInteger {
    /// Whether the format was asked for either.
    takes_integers: bool,
}

impl Visitor<'_> for TextOrInteger {
    type Value = OrdinalBuf;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(if self.takes_integers {
            "a string with an ordinal, or a natural number; one of more than 64 bits needs quotes"
        } else {
            "a string with an ordinal; put a number in quotes, or mark the field `#[serde(with = \
             \"worms::text_or_integer\")]`"
        })
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<OrdinalBuf, E> {
        text.parse().map_err(E::custom)
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<OrdinalBuf, E> {
        let text = core::str::from_utf8(bytes)
            .map_err(|_| E::invalid_value(Unexpected::Bytes(bytes), &self))?;
        self.visit_str(text)
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<OrdinalBuf, E> {
        Ok(value.into())
    }

    fn visit_u128<E: de::Error>(self, value: u128) -> Result<OrdinalBuf, E> {
        Ok(value.into())
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<OrdinalBuf, E> {
        self.visit_i128(value.into())
    }

    fn visit_i128<E: de::Error>(self, value: i128) -> Result<OrdinalBuf, E> {
        value.try_into().map_err(E::custom)
    }
}
