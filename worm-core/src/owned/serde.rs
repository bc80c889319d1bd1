//! Each value is stored as its printed notation, which is parsed, and so validated, on reading.

use alloc::string::String;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, OrdinalBuf, SpiderBuf, WormBuf};
use crate::{AutonomousSpider, AutonomousWorm, Formula, Ordinal, Spider, Worm};

macro_rules! as_text {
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

        impl<'de> Deserialize<'de> for $owned {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                String::deserialize(deserializer)?.parse().map_err(D::Error::custom)
            }
        }
    )*};
}

as_text! {
    OrdinalBuf(Ordinal),
    WormBuf(Worm),
    SpiderBuf(Spider),
    AutonomousWormBuf(AutonomousWorm),
    AutonomousSpiderBuf(AutonomousSpider),
    FormulaBuf(Formula),
}
