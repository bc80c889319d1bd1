//! Each value is stored as its printed notation, which is parsed, and so validated, on reading. An
//! ordinal is also read from a bare integer, where the format says that it is one.

use alloc::string::String;
use core::fmt;

use serde::de::{self, Error as _, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, OrdinalBuf, SpiderBuf, WormBuf};
use crate::autonomous::{AutonomousSpider, AutonomousWorm};
use crate::logic::formula::Formula;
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

/// Whether the format tells strings from numbers. serde has no such question, and readability is the
/// nearest. The exceptions are known by name: CSV and XML guess, and would turn a stored natural of
/// forty digits into a float, while CBOR is binary and does tell.
fn is_self_describing<'de, D: Deserializer<'de>>(deserializer: &D) -> bool {
    let is_from =
        |crates: &[&str]| crates.iter().any(|name| core::any::type_name::<D>().contains(name));
    if deserializer.is_human_readable() {
        !is_from(&["csv::", "quick_xml::", "serde_xml_rs::"])
    } else {
        is_from(&["ciborium::"])
    }
}

impl<'de> Deserialize<'de> for OrdinalBuf {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if is_self_describing(&deserializer) {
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
