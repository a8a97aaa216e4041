//! A masonry as drawings name it, old or new: `KSV 1,8/150, MG II` or `HLz 12-1,0-2DF, NM IIa`.

use crate::calc::prelude::*;
use crate::codes::masonry::{Mortar, StrengthClass, UnitKind, UnitType};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Designation {
    pub unit: UnitType,
    /// Where the name says more than the unit does.
    pub kind: Option<UnitKind>,
    pub class: StrengthClass,
    /// Whether the class was in kp/cm².
    pub is_old: bool,
    pub mortar: Option<Mortar>,
}

impl Designation {
    /// None unless every part of it is understood.
    pub fn parse(written: &str) -> Option<Self> {
        let all = tokens(written);
        let (tokens, mortar) = split_off_mortar(&all);
        let first_number = tokens
            .iter()
            .position(|token| token.starts_with(is_digit))?;
        let name = tokens[..first_number].concat();
        let strength = strength_among(&tokens[first_number..])?;
        let class = answering::<StrengthClass>(strength)?;
        Some(Self {
            unit: unit_named(&name)?,
            kind: (name == "kshbl").then_some(UnitKind::Hollow),
            class,
            is_old: class.key() != strength,
            mortar,
        })
    }
}

fn unit_named(name: &str) -> Option<UnitType> {
    match name {
        "vmz" | "kmz" => Some(UnitType::Mz),
        "vhlz" | "vhlza" | "vhlzb" | "khlz" | "khlza" | "khlzb" => Some(UnitType::Hlz),
        "ksv" | "ksr" | "ksvm" | "ksvb" => Some(UnitType::Ks),
        "ksrp" => Some(UnitType::KsP),
        "kslr" | "kshbl" => Some(UnitType::KsL),
        "kslrp" => Some(UnitType::KsLp),
        "g" | "gs" | "gp" | "pb" | "ppw" => Some(UnitType::Pp),
        _ => answering(name),
    }
}

fn answering<T: Choices>(name: &str) -> Option<T> {
    T::ALL
        .iter()
        .copied()
        .find(|known| known.choice().answers_to(name))
}

/// The one whole number that is no format such as 2DF. A decimal is the density.
fn strength_among(tokens: &[String]) -> Option<&str> {
    let mut strength = None;
    for (index, token) in tokens.iter().enumerate() {
        let counts_format = tokens.get(index + 1).is_some_and(|next| is_format(next));
        if is_format(token) || token.starts_with(is_digit) && (counts_format || token.contains('.'))
        {
            continue;
        }
        if strength.replace(token.as_str()).is_some() {
            return None;
        }
    }
    strength
}

fn is_format(token: &str) -> bool {
    matches!(token, "df" | "nf")
}

/// The mortar stands last, in up to three parts.
fn split_off_mortar(tokens: &[String]) -> (&[String], Option<Mortar>) {
    for start in tokens.len().saturating_sub(3)..tokens.len() {
        if let Some(mortar) = answering(&tokens[start..].concat()) {
            return (&tokens[..start], Some(mortar));
        }
    }
    (tokens, None)
}

fn is_digit(letter: char) -> bool {
    letter.is_ascii_digit()
}

/// Words in lower case, and numbers with a decimal point.
fn tokens(written: &str) -> Vec<String> {
    let letters: Vec<char> = written.to_lowercase().chars().collect();
    let mut spaced = String::new();
    for (index, &letter) in letters.iter().enumerate() {
        let follows_digit = spaced.ends_with(is_digit);
        let precedes_digit = letters.get(index + 1).copied().is_some_and(is_digit);
        match letter {
            ',' | '.' if follows_digit && precedes_digit => spaced.push('.'),
            _ if !letter.is_alphanumeric() => spaced.push(' '),
            _ => {
                if is_digit(letter) != follows_digit && !spaced.ends_with('.') {
                    spaced.push(' ');
                }
                spaced.push(letter);
            }
        }
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use StrengthClass::*;

    #[test]
    fn names_are_read_as_drawings_write_them() {
        for (written, unit, class, mortar) in [
            ("KSV 150, MG II", UnitType::Ks, C12, Some(Mortar::Ii)),
            (
                "KSL 1,4/150/2DF MG II a",
                UnitType::KsL,
                C12,
                Some(Mortar::Iia),
            ),
            ("Mz250,MGIII", UnitType::Mz, C20, Some(Mortar::Iii)),
            ("HLz A 1.2/100", UnitType::Hlz, C8, None),
            (
                "HLz 12-1,0-2DF / LM 36",
                UnitType::Hlz,
                C12,
                Some(Mortar::Light36),
            ),
            ("KS L-P 16 DM", UnitType::KsLp, C16, Some(Mortar::ThinLayer)),
            ("G 25, MG II", UnitType::Pp, C2, Some(Mortar::Ii)),
            ("Hbl 50 M2,5", UnitType::Hbl, C4, Some(Mortar::Ii)),
        ] {
            let read = Designation::parse(written).unwrap();
            assert_eq!(
                (read.unit, read.class, read.mortar),
                (unit, class, mortar),
                "{written}"
            );
        }
    }

    #[test]
    fn a_name_with_a_doubtful_part_is_refused() {
        for written in [
            "",
            "150",
            "KSV",
            "KSV 140",
            "XY 150",
            "Mz 150/100",
            "Mz 150, MG II/III",
            "Mz 150, MG V",
            "KS 2/250",
        ] {
            assert_eq!(Designation::parse(written), None, "{written}");
        }
    }
}
