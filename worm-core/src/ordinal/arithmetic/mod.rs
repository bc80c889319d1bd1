//! Arithmetic on Cantor normal forms, and the hyperexponentials that continue it.

mod add;
mod divide;
mod hessenberg;
pub(crate) mod hyperexponential;
mod multiply;
mod power;
