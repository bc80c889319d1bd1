//! The laws of ordinals and worms, and agreement with separate models.

#[path = "../support/mod.rs"]
mod support;

mod arithmetic;
mod collapse;
mod dialect_models;
mod dialects;
mod evidence;
mod hierarchies;
mod logic;
mod projection_model;
mod proved;
mod sequences;
mod spectra;
mod transfinite;
mod worms;
