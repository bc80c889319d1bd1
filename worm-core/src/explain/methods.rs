//! The explanations and the pictures, on the owned types.

use alloc::string::String;

use super::order_type::Explanation;
use crate::autonomous::{AutonomousSpider, AutonomousWorm};
use crate::owned::methods::forward::forward;
use crate::owned::{AutonomousSpiderBuf, AutonomousWormBuf, WormBuf};
use crate::support::error::Error;
use crate::worm::Worm;

forward! {
    Worm, WormBuf;
    explain() -> Result<Explanation, Error>;
    to_svg() -> Result<String, Error>;
}

forward! {
    AutonomousWorm, AutonomousWormBuf;
    to_svg() -> Result<String, Error>;
}

forward! {
    AutonomousSpider, AutonomousSpiderBuf;
    to_svg() -> Result<String, Error>;
}
