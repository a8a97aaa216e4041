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
            'ß' => plain.push_str("ss"),
            ',' => plain.push('.'),
            other => plain.push(other),
        }
    }
    plain
}

/// The known name that a misspelt one is closest to.
pub fn nearest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let name: String = folded(name).chars().take(80).collect();
    let scored = known
        .into_iter()
        .map(|candidate| (strsim::jaro_winkler(&name, &folded(candidate)), candidate));
    scored
        .filter(|(score, _)| *score > 0.6)
        .reduce(|best, next| if next.0 > best.0 { next } else { best })
        .map(|best| best.1)
}
