//! Other authors' functions against models that share no code with them: Buchholz's terms as bare trees
//! in his own order, and Veblen terms of four arguments in that of the textbooks.

use std::cmp::Ordering;

use crate::support::{ordinal, pairs};
use worms::{Form, Ordinal, OrdinalBuf, Style};

/// `D_u(a)`, with a sum as a list. The derived order is Buchholz's: by `u`, then by `a`, and sums
/// lexicographically. Subscripts are terms too, as in the extended function.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct D(Vec<D>, Vec<D>);

/// Whether each argument that the closure above level `u` needs for `sum` is below `bound`.
fn is_built_below(sum: &[D], u: &[D], bound: &[D]) -> bool {
    sum.iter().all(|D(v, b)| {
        &v[..] < u || (&b[..] < bound && is_built_below(v, u, bound) && is_built_below(b, u, bound))
    })
}

/// The descending sums of exactly `size` symbols, given the principal terms of each size.
fn sums<T: Clone>(
    by_size: &[Vec<T>],
    size: usize,
    order: &impl Fn(&T, &T) -> Ordering,
) -> Vec<Vec<T>> {
    let mut all = if size == 0 { vec![Vec::new()] } else { Vec::new() };
    for first in 1..=size {
        for (lead, rest) in pairs(&by_size[first], &sums(by_size, size - first, order)) {
            if rest.first().is_none_or(|next| order(lead, next).is_ge()) {
                all.push([std::slice::from_ref(lead), rest].concat());
            }
        }
    }
    all
}

/// The normal sums of up to `size` symbols, in ascending order.
fn buchholz_terms(size: usize) -> Vec<Vec<D>> {
    let mut by_size = vec![Vec::new()];
    for inside in 0..size {
        let mut made = Vec::new();
        for subscript in 0..=inside {
            let parts = [subscript, inside - subscript].map(|size| sums(&by_size, size, &D::cmp));
            let normal = pairs(&parts[0], &parts[1]).filter(|(u, a)| is_built_below(a, u, a));
            made.extend(normal.map(|(u, a)| D(u.clone(), a.clone())));
        }
        by_size.push(made);
    }
    let mut terms: Vec<_> = (0..=size).flat_map(|size| sums(&by_size, size, &D::cmp)).collect();
    terms.sort();
    terms
}

fn value(sum: &[D]) -> OrdinalBuf {
    sum.iter().map(|D(u, a)| value(a).buchholz_psi(value(u))).sum()
}

fn printed(value: &OrdinalBuf, form: Form) -> String {
    value.display(Style::UNICODE.with_form(form)).to_string()
}

#[test]
fn buchholzs_terms_keep_their_order_and_are_printed_with_their_own_arguments() {
    let terms = buchholz_terms(8);
    let values: Vec<_> = terms.iter().map(|term| value(term)).collect();
    assert!(terms.len() > 10_000, "{}", terms.len());
    for pair in values.windows(2) {
        assert!(pair[0] < pair[1], "{pair:?}");
    }
    for (term, whole) in terms.iter().zip(&values) {
        let text = printed(whole, Form::Buchholz);
        assert_eq!(ordinal(&text), *whole, "{text}");
        if let [D(u, a)] = &term[..]
            && u.is_empty()
            && *whole >= Ordinal::EPSILON_0
        {
            let argument = printed(&value(a), Form::Buchholz);
            assert_eq!(text, format!("buchholz(ψ_0{})", &argument["buchholz".len()..]));
        }
        let madore = printed(whole, Form::Madore);
        assert_eq!(madore.starts_with("madore("), *whole <= Ordinal::BACHMANN_HOWARD, "{madore}");
        assert_eq!(ordinal(&madore), *whole, "{madore}");
    }
}

/// The least normal argument from `a` on, by the rule for rounding, on trees.
fn round_up(sum: &[D], u: &[D], bound: &[D]) -> Option<Vec<D>> {
    let place =
        sum.iter().position(|term| !is_built_below(std::slice::from_ref(term), u, bound))?;
    let D(m, b) = &sum[place];
    let member = match (round_up(m, u, bound), round_up(b, u, bound).unwrap_or(b.clone())) {
        (Some(m), _) => D(m, Vec::new()),
        (None, b) if &b[..] < bound => D(m.clone(), b),
        _ => D([&m[..], &[D(Vec::new(), Vec::new())]].concat(), Vec::new()),
    };
    Some(
        sum[..place]
            .iter()
            .filter(|term| **term >= member)
            .cloned()
            .chain([member.clone()])
            .collect(),
    )
}

#[test]
fn an_argument_on_a_plateau_has_the_value_of_the_next_normal_one() {
    let terms = buchholz_terms(8);
    let one = vec![D(Vec::new(), Vec::new())];
    let mut plateaus = 0;
    for u in [Vec::new(), one] {
        let collapse = |a: &[D]| value(a).buchholz_psi(value(&u));
        let values: Vec<_> = terms.iter().map(|a| collapse(a)).collect();
        for (place, a) in terms.iter().enumerate().skip(1) {
            // The function rises just after each normal argument.
            assert!(values[place - 1] <= values[place]);
            assert!(
                values[place - 1] < values[place]
                    || !is_built_below(&terms[place - 1], &u, &terms[place - 1])
            );
            if let Some(normal) = round_up(a, &u, a) {
                assert!(is_built_below(&normal, &u, &normal));
                assert_eq!(values[place], collapse(&normal), "{}", value(a));
                plateaus += 1;
            }
        }
    }
    assert!(plateaus > 1_000, "{plateaus}");
}

#[test]
fn a_tower_on_a_plateau_is_rounded_at_any_height() {
    for height in ["1", "2", "3", "5", "10^30", "ω * 3", "ω * 10^30 + 4"] {
        let collapse = |foot: &str, above: &str| {
            ordinal(&format!("buchholz(ψ({above} + e^({height})({foot})))"))
        };
        assert_eq!(collapse("Ω + ψ(Ω_3)", "Ω_2^Ω_2"), collapse("Ω * 2", "Ω_2^Ω_2"), "{height}");
        assert!(collapse("Ω + ψ(Ω_3)", "Ω_4") < collapse("Ω * 2", "Ω_4"), "{height}");
        assert_eq!(
            collapse("Ω_2 + ψ_1(Ω_4)", "Ω_3^Ω_3"),
            collapse("Ω_2 * 2", "Ω_3^Ω_3"),
            "{height}"
        );
    }
}

/// `φ(a, b, c, d)`, with a sum as a list.
#[derive(Clone, Debug)]
struct Phi([Vec<Phi>; 4]);

fn compare_sums(left: &[Phi], right: &[Phi]) -> Ordering {
    left.iter()
        .zip(right)
        .map(|(a, b)| compare(a, b))
        .find(|order| order.is_ne())
        .unwrap_or(left.len().cmp(&right.len()))
}

/// Schütte's rule for terms in normal form: the one with the smaller first difference is the smaller,
/// unless one of its later arguments reaches the other.
fn compare(left: &Phi, right: &Phi) -> Ordering {
    let Some(place) = (0..4).find(|place| compare_sums(&left.0[*place], &right.0[*place]).is_ne())
    else {
        return Ordering::Equal;
    };
    if compare_sums(&left.0[place], &right.0[place]).is_gt() {
        return compare(right, left).reverse();
    }
    let later = left.0[place + 1..]
        .iter()
        .map(|argument| compare_sums(argument, std::slice::from_ref(right)));
    // An argument equal to the other term is not the last, as the term is normal.
    later.max().unwrap_or(Ordering::Less).then(Ordering::Greater)
}

/// No term is its own last argument that is not 0.
fn is_normal(term: &Phi) -> bool {
    let Some(place) = term.0.iter().rposition(|argument| !argument.is_empty()) else { return true };
    let [inner] = &term.0[place][..] else { return true };
    let first_difference =
        (0..place).map(|at| compare_sums(&term.0[at], &inner.0[at])).find(|order| order.is_ne());
    first_difference != Some(Ordering::Less)
        || term.0[..place]
            .iter()
            .any(|argument| compare_sums(argument, std::slice::from_ref(inner)).is_ge())
}

fn veblen_value(sum: &[Phi]) -> OrdinalBuf {
    sum.iter()
        .map(|term| Ordinal::many_veblen(term.0.iter().map(|argument| veblen_value(argument))))
        .sum()
}

#[test]
fn veblen_terms_keep_their_order_and_are_printed_with_their_own_arguments() {
    const SIZE: usize = 6;
    let mut by_size: Vec<Vec<Phi>> = vec![Vec::new()];
    for inside in 0..SIZE {
        let of_size: Vec<_> = (0..=inside).map(|size| sums(&by_size, size, &compare)).collect();
        let mut lists: Vec<(usize, Vec<Vec<Phi>>)> = vec![(0, Vec::new())];
        for _ in 0..4 {
            let longer = |(used, list): &(usize, Vec<Vec<Phi>>)| {
                let choices = (0..=inside - used)
                    .flat_map(|size| of_size[size].iter().map(move |sum| (size, sum)));
                choices
                    .map(|(size, sum)| {
                        (used + size, [&list[..], std::slice::from_ref(sum)].concat())
                    })
                    .collect::<Vec<_>>()
            };
            lists = lists.iter().flat_map(longer).collect();
        }
        let terms = lists
            .into_iter()
            .filter(|(used, _)| *used == inside)
            .map(|(_, list)| Phi(list.try_into().unwrap()));
        let (normal, fixed): (Vec<_>, Vec<_>) = terms.partition(is_normal);
        for term in fixed {
            let last = term.0.iter().rfind(|argument| !argument.is_empty()).unwrap();
            assert_eq!(veblen_value(std::slice::from_ref(&term)), veblen_value(last));
        }
        by_size.push(normal);
    }
    let mut terms = by_size.concat();
    terms.sort_by(compare);
    assert!(terms.len() > 5_000, "{}", terms.len());
    let values: Vec<_> =
        terms.iter().map(|term| veblen_value(std::slice::from_ref(term))).collect();
    assert!(values.is_sorted_by(|a, b| a < b));
    for (term, whole) in terms.iter().zip(&values).filter(|(_, whole)| **whole >= Ordinal::GAMMA_0)
    {
        let first = term.0.iter().position(|argument| !argument.is_empty()).unwrap().min(2);
        let arguments: Vec<_> = term.0[first..]
            .iter()
            .map(|argument| printed(&veblen_value(argument), Form::ManyVeblen))
            .collect();
        assert_eq!(printed(whole, Form::ManyVeblen), format!("φ({})", arguments.join(", ")));
    }
}
