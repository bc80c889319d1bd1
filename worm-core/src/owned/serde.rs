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

/// The crates whose formats tell strings from numbers: JSON, TOML, YAML, RON and CBOR.
const FORMATS: [&str; 11] = [
    "serde_json",
    "toml",
    "toml_edit",
    "basic_toml",
    "serde_yaml",
    "serde_yaml_ng",
    "serde_norway",
    "serde_yml",
    "ron",
    "ciborium",
    "serde_cbor",
];

/// The crates whose deserializers pass each request on to a format.
const WRAPPERS: [&str; 2] = ["serde_path_to_error", "serde_ignored"];

/// The crate and the name of the outermost type, whatever its parameters are.
fn origin<T>() -> (&'static str, &'static str) {
    let name = core::any::type_name::<T>().trim_start_matches('&').trim_start_matches("mut ");
    let mut path = name.split('<').next().unwrap_or_default().split("::");
    (path.next().unwrap_or_default(), path.last().unwrap_or_default())
}

/// serde cannot be asked this, so it goes by names. One that is not recognised only costs bare integers.
///
/// The fields under `flatten` come from a `ContentDeserializer`. An untagged enum tries its variants on
/// a `ContentRefDeserializer`, where a bare integer was written by another variant.
fn tells_strings_from_numbers<'de, D: Deserializer<'de>>() -> bool {
    let (package, name) = origin::<D>();
    let passes_on = WRAPPERS.contains(&package) || name == "ContentDeserializer";
    FORMATS.contains(&if passes_on { origin::<D::Error>().0 } else { package })
}

/// For `#[serde(with = "worms::text_or_integer")]` on an [`OrdinalBuf`]: it is written as usual, and read
/// from a string or a bare integer in any format that marks which of them it holds.
///
/// ```
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Task {
///     #[serde(with = "worms::text_or_integer")]
///     rank: worms::OrdinalBuf,
/// }
/// ```
pub mod text_or_integer {
    use super::{Deserializer, OrdinalBuf, Serialize, Serializer, TextOrInteger};

    /// Writes the printed notation.
    pub fn serialize<S: Serializer>(value: &OrdinalBuf, serializer: S) -> Result<S::Ok, S::Error> {
        value.serialize(serializer)
    }

    /// Reads a notation, or a natural of up to 128 bits.
    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<OrdinalBuf, D::Error> {
        deserializer.deserialize_any(TextOrInteger)
    }
}

impl<'de> Deserialize<'de> for OrdinalBuf {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if tells_strings_from_numbers::<D>() {
            deserializer.deserialize_any(TextOrInteger)
        } else {
            deserializer.deserialize_string(TextOrInteger)
        }
    }
}

struct TextOrInteger;

impl Visitor<'_> for TextOrInteger {
    type Value = OrdinalBuf;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(
            "a string with an ordinal, or a natural number; one of more than 64 bits needs quotes",
        )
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
