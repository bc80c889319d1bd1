//! Arithmetic on Cantor normal forms, and the hyperexponentials that continue it.

mod add;
mod base;
mod divide;
pub(crate) mod factor;
mod hessenberg;
pub(crate) mod hyperexponential;
mod hyperlogarithm;
mod multiply;
mod power;
mod tetration;
