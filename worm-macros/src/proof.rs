//! A comparison with `for` and without `in`. It compiles exactly if it is proved for all ordinals.

use worm_core::eval::Law;
use worm_core::syntax::Span;
use worm_laws::Verdict;

use crate::claim::Assertion;
use crate::emit::Library;
use crate::error::{Error, Result};
use crate::loops::Loops;
use crate::reading::Reading;

pub(crate) fn check(
    library: &Library,
    reading: &Reading<'_>,
    message: Option<&str>,
    law: Law<'_>,
) -> Result<()> {
    let Reading { input, line, .. } = reading;
    let listed =
        format!("`for {} in [0, 1, ω]: …` checks listed values", law.variables().join(", "));
    if let Some(splice) = law.first_splice() {
        let text =
            format!("a claim for all ordinals takes no splices\nwrite the value out; or {listed}");
        return Err(input.error(splice, text));
    }
    let values =
        match worm_laws::decide(line, law, &|| false).map_err(|error| reading.fault(error))? {
            Verdict::Proved(_) => return Ok(()),
            Verdict::Refuted(values) => values,
            Verdict::Unknown(tried) => {
                let whole = Span::of(&input.text);
                let text = format!(
                    "assertion `{}` is neither proved nor refuted\nit holds in the {tried} \
                     instances that were tried; {listed}{}",
                    input.excerpt(whole),
                    reading.remarks(),
                );
                return Err(input.error(whole, text));
            }
        };
    let failure = law.at(values.iter().map(|(_, value)| value.clone()), |instance| {
        let folded = &instance.claim()?;
        Ok(Assertion {
            library,
            reading,
            message,
            folded,
            instance: Some(&instance),
            loops: &Loops::default(),
        }
        .checks()
        .err())
    });
    let mut error: Error =
        failure.map_err(|error| reading.fault(error))?.flatten().expect("it failed before");
    error.message += "\nthat is a counterexample";
    if let Some(sides) = worm_laws::with_values(line, law, &values, reading.style()) {
        error.message += &format!(": {sides}");
    }
    Err(error)
}
