//! The queries of each view that need no workspace, on its owned type.

use core::cmp::Ordering;

use crate::autonomous::{AutonomousSpider, AutonomousWorm};
use crate::formula::Formula;
use crate::natural::Natural;
use crate::ordinal::{Ordinal, Term, Terms};
use crate::owned::operand::Operand;
use crate::owned::{
    AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, OrdinalBuf, SpiderBuf, WormBuf,
};
use crate::spider::{Spider, SpiderEntry};
use crate::support::error::Error;
use crate::support::error::or_panic;
use crate::worm::{Entries, Worm};

macro_rules! forward {
    (
        $view:ident, $owned:ident;
        $($name:ident($($operand:ident: $type:ident<$lifetime:lifetime>),*) -> $result:ty;)*
    ) => {
        /// # Questions
        impl $owned {$(
            #[doc = concat!("See [`", stringify!($view), "::", stringify!($name), "`].")]
            #[track_caller]
            #[inline]
            pub fn $name<$($lifetime),*>(
                &self,
                $($operand: impl Operand<$type<$lifetime>>),*
            ) -> $result {
                $view::$name(
                    self.view(), $($type { __words: or_panic($operand.hold()).as_ref() }),*
                )
            }
        )*}
    };
}

pub(crate) use forward;

forward! {
    Ordinal, OrdinalBuf;
    is_zero() -> bool;
    is_finite() -> bool;
    is_successor() -> bool;
    is_limit() -> bool;
    is_indecomposable() -> bool;
    is_multiplicatively_indecomposable() -> bool;
    is_prime() -> Result<bool, Error>;
    is_strongly_critical() -> bool;
    is_countable() -> bool;
    is_in_closure(level: Ordinal<'a>, bound: Ordinal<'b>) -> bool;
    is_in_projection_closure(level: Ordinal<'a>, bound: Ordinal<'b>) -> bool;
    level() -> Ordinal<'_>;
    compare(other: Ordinal<'a>) -> Ordering;
    equals(other: Ordinal<'a>) -> bool;
    split_first_term() -> Option<(Term<'_>, Ordinal<'_>)>;
    depth() -> usize;
    terms() -> Terms<'_>;
    to_natural() -> Option<Natural<'_>>;
    sharp() -> SpiderEntry<'_>;
}

forward! {
    Worm, WormBuf;
    is_empty() -> bool;
    len() -> usize;
    min() -> Option<Ordinal<'_>>;
    max() -> Option<Ordinal<'_>>;
    head(level: Ordinal<'a>) -> Worm<'_>;
    equals(other: Worm<'a>) -> bool;
    split_first() -> Option<(Ordinal<'_>, Worm<'_>)>;
    split_last() -> Option<(Ordinal<'_>, Worm<'_>)>;
    entries() -> Entries<'_>;
    iter() -> Entries<'_>;
    sharp() -> Spider<'_>;
}

forward! {
    Spider, SpiderBuf;
    is_empty() -> bool;
    len() -> usize;
    head() -> Spider<'_>;
    body() -> Spider<'_>;
    entries() -> impl DoubleEndedIterator<Item = SpiderEntry<'_>> + Clone;
    iter() -> impl DoubleEndedIterator<Item = SpiderEntry<'_>> + Clone;
    equals(other: Spider<'a>) -> bool;
    split_first() -> Option<(SpiderEntry<'_>, Spider<'_>)>;
    flat() -> Worm<'_>;
}

forward! {
    AutonomousWorm, AutonomousWormBuf;
    is_empty() -> bool;
    equals(other: AutonomousWorm<'a>) -> bool;
    is_predicative() -> bool;
    worm() -> Worm<'_>;
}

forward! {
    AutonomousSpider, AutonomousSpiderBuf;
    is_empty() -> bool;
    equals(other: AutonomousSpider<'a>) -> bool;
    spider() -> Spider<'_>;
}

forward! {
    Formula, FormulaBuf;
    is_strictly_positive() -> bool;
    equals(other: Formula<'a>) -> bool;
    has_variables() -> bool;
}

impl SpiderBuf {
    /// See [`Spider::get`].
    #[inline]
    pub const fn get(&self, place: usize) -> Option<SpiderEntry<'_>> {
        self.view().get(place)
    }
}

impl WormBuf {
    /// See [`Worm::get`].
    #[inline]
    pub const fn get(&self, place: usize) -> Option<Ordinal<'_>> {
        self.view().get(place)
    }

    /// See [`Worm::body`].
    pub fn body<'o>(&self, level: impl Operand<Ordinal<'o>>) -> Result<Worm<'_>, Error> {
        self.view().body(Ordinal { __words: level.hold()?.as_ref() })
    }
}
