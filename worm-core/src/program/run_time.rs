//! The value of a macro with run-time splices.

use core::ops::Deref;

use super::code::{EMPTY, Runner, run, unpack};
use super::splice::{
    AsAnyEntries, AsFormula, AsOrdinal, AsSpiderEntries, AsWormEntries, Spliced, cautious,
    with_views,
};
use crate::autonomous::{AutonomousSpider, AutonomousWorm};
use crate::error::Error;
use crate::logic::formula::Formula;
use crate::natural::Natural;
use crate::ordinal::Ordinal;
use crate::ordinal::representation::encoding::flat_multiple;
use crate::owned::storage::with_workspace;
use crate::owned::{
    AutonomousSpiderBuf, AutonomousWormBuf, FormulaBuf, FromWords, OrdinalBuf, SpiderBuf, WormBuf,
};
use crate::spider::Spider;
use crate::worm::Worm;

#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot be spliced here",
    label = "this value has the wrong type",
    note = "`#x` in an ordinal takes an ordinal, an integer, or a worm or spider for its order type",
    note = "`..#x` takes a worm in a worm, and a spider in a spider; `#x` in a formula takes a worm or a formula"
)]
pub trait Lend<Place> {
    fn lend(&self) -> Spliced<'_>;
}

#[inline(always)]
pub fn lend<Place, Value: Lend<Place> + ?Sized>(value: &Value) -> Spliced<'_> {
    value.lend()
}

macro_rules! lend_pointers {
    ($($pointer:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<Place, Value: Lend<Place>> Lend<Place> for $pointer {
            #[inline(always)]
            fn lend(&self) -> Spliced<'_> {
                (**self).lend()
            }
        }
    )*};
}

lend_pointers!(&Value, &mut Value, alloc::boxed::Box<Value>, alloc::rc::Rc<Value>);

macro_rules! owned {
    (Ordinal) => {
        OrdinalBuf
    };
    (Worm) => {
        WormBuf
    };
    (Spider) => {
        SpiderBuf
    };
    (AutonomousWorm) => {
        AutonomousWormBuf
    };
    (AutonomousSpider) => {
        AutonomousSpiderBuf
    };
    (Formula) => {
        FormulaBuf
    };
}

macro_rules! lend_views {
    ($($place:ident, $view:ident: |$value:ident| $spliced:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Lend<$place<()>> for $view<'_> {
            #[inline]
            fn lend(&self) -> Spliced<'_> {
                $place(*self).read()
            }
        }

        #[diagnostic::do_not_recommend]
        impl Lend<$place<()>> for owned!($view) {
            #[inline]
            fn lend(&self) -> Spliced<'_> {
                $place(self.view()).read()
            }
        }
    )*};
}

with_views!(lend_views);

macro_rules! lend_integers {
    ($($integer:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Lend<AsOrdinal<()>> for $integer {
            #[inline(always)]
            #[allow(clippy::unnecessary_fallible_conversions, reason = "one rule serves every integer")]
            fn lend(&self) -> Spliced<'_> {
                u128::try_from(*self).map_or(Spliced::Negative, Spliced::Natural)
            }
        }
    )*};
}

lend_integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

#[diagnostic::do_not_recommend]
impl Lend<AsOrdinal<()>> for Natural<'_> {
    fn lend(&self) -> Spliced<'_> {
        Spliced::Coefficient(*self)
    }
}

/// Has a method `bare_entry` for every type, which warns if that is a worm.
pub struct Probe<Value>(pub Value);

pub struct Unremarkable;

impl Unremarkable {
    #[inline(always)]
    pub fn bare_entry(&self) {}
}

impl<Value> Deref for Probe<Value> {
    type Target = Unremarkable;

    #[inline(always)]
    fn deref(&self) -> &Unremarkable {
        &Unremarkable
    }
}

macro_rules! probe_worms {
    ($($worm:ty),*) => { probe_worms!(@each $($worm, &$worm, &mut $worm),*); };
    (@each $($type:ty),*) => {$(
        impl Probe<&$type> {
            cautious! { pub fn bare_entry(&self) {} }
        }
    )*};
}

probe_worms!(Worm<'_>, WormBuf, AutonomousWorm<'_>, AutonomousWormBuf);

/// The value of a notation without splices, where a `Result` is asked for.
#[inline]
pub fn known<Owned>(value: Owned) -> Result<Owned, Error> {
    Ok(value)
}

#[inline(never)]
pub fn compute<const STEPS: usize, Owned: FromWords>(
    splices: &[Spliced<'_>],
    code: &[u64],
) -> Result<Owned, Error> {
    with_workspace(0, |space| {
        let (mut registers, space) = ([EMPTY; STEPS], &mut space.scratch());
        let wanted = run(splices, code, &mut registers, Runner::Program, space)?;
        Ok(Owned::from_words(registers[unpack!(wanted[0]).0]))
    })
}

/// A shortcut for `p_1 * #a + p_2 * #b + …` with descending `powers` of one word each. If the splices
/// are small naturals, each only goes into its word; if not, `in_general` has the answer.
#[inline(always)]
pub fn polynomial<'a, const TERMS: usize>(
    powers: [u64; TERMS],
    splices: impl Fn() -> [Spliced<'a>; TERMS],
    in_general: impl FnOnce(&[Spliced<'a>]) -> Result<OrdinalBuf, Error>,
) -> Result<OrdinalBuf, Error> {
    let (mut words, mut len) = ([0; TERMS], 0);
    for (power, spliced) in powers.into_iter().zip(splices()) {
        match spliced {
            Spliced::Natural(0) => {}
            Spliced::Natural(count) if let Some(word) = flat_multiple(power, count) => {
                words[len] = word;
                len += 1;
            }
            _ => return in_general(&splices()),
        }
    }
    Ok(OrdinalBuf::from_words(&words[..len]))
}
