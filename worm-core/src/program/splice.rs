//! From a spliced constant to a [`Step`]. Const code cannot call a trait method, so the trait names a
//! reader with an inherent one, and carries the message for a type that does not fit.

use core::marker::PhantomData;

use super::{Operation, Sort, Step};
use crate::{AutonomousSpider, AutonomousWorm, Formula, Ordinal, Spider, Worm};

pub struct AsOrdinal;
pub struct AsWormEntries;
pub struct AsSpiderEntries;
pub struct AsFormula;

#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot be spliced here",
    label = "this constant has the wrong type",
    note = "`#X` in an ordinal takes an `Ordinal`, an unsigned integer, or a worm or spider \
        for its order type",
    note = "`..#X` takes a `Worm` in a worm, and a `Spider` in a spider; `#X` in a formula \
        takes a `Worm` or a `Formula`"
)]
pub trait Splice<Place> {
    type Reader;
    const READER: Self::Reader;
}

pub struct Reader<Value, Place>(PhantomData<(Value, Place)>);

pub const fn reader<Place, Value: Splice<Place, Reader = Found>, Found>(_: &Value) -> Found {
    Value::READER
}

macro_rules! splices {
    ($($place:ty: |$value:ident: $type:ty| $step:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'a> Splice<$place> for $type {
            type Reader = Reader<Self, $place>;
            const READER: Self::Reader = Reader(PhantomData);
        }

        impl<'a> Reader<$type, $place> {
            pub const fn read(self, $value: $type) -> Step<'a> {
                $step
            }
        }
    )*};
}

splices! {
    AsOrdinal: |value: Ordinal<'a>| Step::Known(Sort::Ordinal, value.words);
    AsOrdinal: |value: Worm<'a>| Step::OfWorm(Operation::OrderType, value);
    AsOrdinal: |value: Spider<'a>| Step::OfWorm(Operation::OrderType, value.flat());
    AsOrdinal: |value: AutonomousWorm<'a>| Step::OfWorm(Operation::OrderType, value.worm());
    AsOrdinal: |value: AutonomousSpider<'a>| Step::OfWorm(Operation::OrderType, value.spider().flat());
    AsOrdinal: |value: u8| Step::Natural(value as u128);
    AsOrdinal: |value: u16| Step::Natural(value as u128);
    AsOrdinal: |value: u32| Step::Natural(value as u128);
    AsOrdinal: |value: u64| Step::Natural(value as u128);
    AsOrdinal: |value: u128| Step::Natural(value);
    AsOrdinal: |value: usize| Step::Natural(value as u128);
    AsWormEntries: |value: Worm<'a>| Step::Known(Sort::Worm, value.words);
    AsWormEntries: |value: AutonomousWorm<'a>| Step::Known(Sort::Worm, value.worm().words);
    AsSpiderEntries: |value: Spider<'a>| Step::Known(Sort::Worm, value.words);
    AsSpiderEntries: |value: AutonomousSpider<'a>| Step::Known(Sort::Worm, value.spider().words);
    AsFormula: |value: Formula<'a>| Step::Known(Sort::Formula, value.words);
    AsFormula: |value: Worm<'a>| Step::OfWorm(Operation::ToFormula, value);
    AsFormula: |value: AutonomousWorm<'a>| Step::OfWorm(Operation::ToFormula, value.worm());
}
