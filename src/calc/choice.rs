//! Enums that a user chooses by name.

use super::text::Text;

#[derive(Debug, PartialEq, Eq)]
pub struct Choice {
    /// The spelling in a project file.
    pub key: &'static str,
    pub label: Text,
    pub aliases: &'static [&'static str],
}

pub trait Choices: Copy + PartialEq + 'static {
    /// One entry per variant, in the order of [`Self::ALL`].
    const CHOICES: &'static [Choice];
    const ALL: &'static [Self];

    fn choice(self) -> &'static Choice;

    fn label(self) -> Text {
        self.choice().label
    }

    fn key(self) -> &'static str {
        self.choice().key
    }

    fn from_key(key: &str) -> Option<Self> {
        Self::ALL
            .iter()
            .copied()
            .find(|variant| variant.key() == key)
    }
}

/// Declares an enum as `Variant = "key", "English", "German" ["alias"];`. Labels default to the key.
macro_rules! choices {
    ($(#[$meta:meta])* $vis:vis enum $name:ident {
        $($variant:ident = $key:literal $(, $en:literal, $de:literal)? $([$($alias:literal),*])?;)*
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        $vis enum $name { $($variant),* }

        impl $crate::calc::choice::Choices for $name {
            const CHOICES: &'static [$crate::calc::choice::Choice] = &[$($crate::calc::choice::Choice {
                key: $key,
                label: [$($crate::calc::text::text($en, $de),)? $crate::calc::text::Text::same($key)][0],
                aliases: &[$($($alias),*)?],
            }),*];
            const ALL: &'static [Self] = &[$(Self::$variant),*];

            fn choice(self) -> &'static $crate::calc::choice::Choice {
                &Self::CHOICES[self as usize]
            }
        }
    };
}
pub(crate) use choices;

impl Choice {
    pub fn answers_to(&self, name: &str) -> bool {
        let wanted = folded(name);
        [self.key, self.label.en, self.label.de]
            .iter()
            .chain(self.aliases)
            .any(|known| folded(known) == wanted)
    }
}

/// A name without letter case, spaces, hyphens and umlauts.
pub fn folded(name: &str) -> String {
    let mut plain = String::new();
    for letter in name
        .chars()
        .flat_map(char::to_lowercase)
        .filter(|c| !c.is_whitespace() && !"-_–".contains(*c))
    {
        match letter {
            'ä' => plain.push_str("ae"),
            'ö' => plain.push_str("oe"),
            'ü' => plain.push_str("ue"),
            // The dots of an umlaut that is stored as two characters, as macOS does.
            '\u{308}' => plain.push('e'),
            'ß' => plain.push_str("ss"),
            ',' => plain.push('.'),
            other => plain.push(other),
        }
    }
    plain
}

/// The known name that a misspelt or shortened one is close to: a slip in every fourth letter at most.
pub fn nearest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let parts: Vec<String> = name.split(['-', '_', ' ']).take(20).map(folded).collect();
    let name: String = folded(name).chars().take(80).collect();
    let mut best: Option<(usize, &str)> = None;
    for candidate in known {
        let plain = folded(candidate);
        let slips = strsim::damerau_levenshtein(&name, &plain);
        let letters = name.chars().count().max(plain.chars().count());
        let mut words = candidate.split(['-', '_', ' ']).map(folded);
        let lacks_words =
            parts.len() > 1 && parts.iter().all(|part| words.any(|word| word == *part));
        let is_shortened = lacks_words
            || name.len() >= 4 && plain.contains(&name)
            || name.len() == 3 && plain.starts_with(&name);
        if (slips <= letters / 4 || is_shortened) && best.is_none_or(|(least, _)| slips < least) {
            best = Some((slips, candidate));
        }
    }
    best.map(|(_, candidate)| candidate)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_close_name_is_suggested() {
        let known = ["length", "height", "thickness", "slab_span", "N", "f_k"];
        for (name, near) in [
            ("lenght", Some("length")),
            ("Thiknes", Some("thickness")),
            ("span", Some("slab_span")),
            ("fk", Some("f_k")),
            ("weather", None),
            ("strength", None),
            ("V", None),
            ("", None),
        ] {
            assert_eq!(nearest(name, known), near, "{name}");
        }
    }
}
