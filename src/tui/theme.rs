//! Colours by role, from a theme file, reduced to what the terminal can show.

use std::path::Path;

use ratatui::style::{Color, Modifier, Style};

use crate::calc::text::phrase;
use crate::plot::line::Role;
use crate::project::config::SettingsFile;

pub const THEMES: [(&str, &str); 5] = [
    ("default", include_str!("../../themes/default.toml")),
    ("dark", include_str!("../../themes/dark.toml")),
    ("light", include_str!("../../themes/light.toml")),
    (
        "high-contrast",
        include_str!("../../themes/high-contrast.toml"),
    ),
    ("mono", include_str!("../../themes/mono.toml")),
];

const ROLES: [&str; 13] = [
    "plain", "dim", "strong", "accent", "selected", "pass", "fail", "warning", "note", "series1",
    "series2", "series3", "series4",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colours {
    None,
    Sixteen,
    Indexed,
    True,
}

impl Colours {
    /// From the environment alone: asking the terminal would cost a round trip, and some never answer.
    pub fn detect(variable: impl Fn(&str) -> Option<String>) -> Self {
        let has = |name, parts: &[&str]| {
            variable(name).is_some_and(|value| parts.iter().any(|part| value.contains(part)))
        };
        if variable("NO_COLOR").is_some_and(|value| !value.is_empty())
            || has("TERM", &["dumb", "vt100", "vt220"])
        {
            Self::None
        } else if has("COLORTERM", &["truecolor", "24bit"]) || has("TERM", &["direct"]) {
            Self::True
        } else if has("TERM", &["256", "kitty", "alacritty", "ghostty"]) {
            Self::Indexed
        } else {
            Self::Sixteen
        }
    }

    fn reduce(self, colour: Color) -> Color {
        let palette = anstyle_lossy::palette::VGA;
        let basic = |colour| Color::Indexed(anstyle::Ansi256Color::from_ansi(colour).0);
        match (self, colour) {
            (Self::Indexed, Color::Rgb(r, g, b)) => {
                Color::Indexed(anstyle_lossy::rgb_to_xterm(anstyle::RgbColor(r, g, b)).0)
            }
            (Self::Sixteen, Color::Rgb(r, g, b)) => basic(anstyle_lossy::rgb_to_ansi(
                anstyle::RgbColor(r, g, b),
                palette,
            )),
            (Self::Sixteen, Color::Indexed(index)) => {
                basic(anstyle_lossy::xterm_to_ansi(index.into(), palette))
            }
            _ => colour,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Theme {
    styles: [Style; ROLES.len()],
}

impl Theme {
    /// The built-in themes, and those in the user's folder.
    pub fn names(config: Option<&Path>) -> Vec<String> {
        let files = config
            .and_then(|config| config.join("themes").read_dir().ok())
            .into_iter()
            .flatten()
            .flatten();
        let own = files
            .filter_map(|file| Some(file.file_name().to_str()?.strip_suffix(".toml")?.to_owned()));
        let own = own.filter(|name| !THEMES.iter().any(|theme| theme.0 == name));
        THEMES
            .iter()
            .map(|theme| theme.0.to_owned())
            .chain(own)
            .collect()
    }

    /// A user's file is a patch over the built-in theme of its name, or over the default. It comes back with its
    /// mistakes.
    pub fn load(
        name: &str,
        config: Option<&Path>,
        colours: Colours,
    ) -> (Self, Option<SettingsFile>) {
        let base = if colours == Colours::None {
            "mono"
        } else {
            name
        };
        let built_in = THEMES
            .iter()
            .find(|theme| theme.0 == base)
            .unwrap_or(&THEMES[0]);
        let mut theme = Self::default();
        theme.patch(&mut SettingsFile::parse(built_in.1, &ROLES), colours);
        let path = config
            .map(|config| config.join("themes").join(format!("{name}.toml")))
            .filter(|path| path.is_file() && colours != Colours::None);
        let mut own = path.map(|path| SettingsFile::read(&path, &ROLES));
        own.iter_mut().for_each(|file| theme.patch(file, colours));
        (theme, own)
    }

    fn patch(&mut self, file: &mut SettingsFile, colours: Colours) {
        let tables = std::mem::take(&mut file.tables)
            .into_iter()
            .map(|(head, _)| head);
        for entry in std::mem::take(&mut file.top.entries)
            .into_iter()
            .chain(tables)
        {
            match (
                ROLES.iter().position(|role| *role == entry.key),
                parse_style(&entry.written, colours),
            ) {
                (Some(index), Some(style)) => self.styles[index] = style,
                _ => file.refuse_value(
                    &entry,
                    phrase!(
                        "Write a style such as \"#ffffff on blue bold\".",
                        "Einen Stil wie \"#ffffff on blue bold\" angeben."
                    ),
                ),
            }
        }
    }

    pub fn style(&self, role: Role) -> Style {
        let index = match role {
            Role::Plain => 0,
            Role::Dim => 1,
            Role::Strong => 2,
            Role::Accent => 3,
            Role::Selected => 4,
            Role::Pass => 5,
            Role::Fail => 6,
            Role::Warning => 7,
            Role::Note => 8,
            Role::Series(series) => 9 + series % 4,
        };
        Style::reset()
            .patch(self.styles[0])
            .patch(self.styles[index])
    }
}

fn parse_style(written: &str, colours: Colours) -> Option<Style> {
    let colour = |word: &str| word.parse().ok().map(|colour| colours.reduce(colour));
    let mut words = written.split_whitespace();
    let mut style = Style::new();
    while let Some(word) = words.next() {
        style = match word {
            "bold" => style.add_modifier(Modifier::BOLD),
            "dim" => style.add_modifier(Modifier::DIM),
            "italic" => style.add_modifier(Modifier::ITALIC),
            "underline" => style.add_modifier(Modifier::UNDERLINED),
            "reverse" => style.add_modifier(Modifier::REVERSED),
            "on" => style.bg(colour(words.next()?)?),
            _ => style.fg(colour(word)?),
        };
    }
    Some(style)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_built_in_theme_sets_every_role() {
        for (name, text) in THEMES {
            let mut file = SettingsFile::parse(text, &ROLES);
            assert_eq!(file.top.entries.len(), ROLES.len(), "{name}");
            Theme::default().patch(&mut file, Colours::True);
            assert_eq!(file.problems, [], "{name}");
        }
    }

    #[test]
    fn colours_shrink_to_what_the_terminal_has() {
        let fail = |colours| Theme::load("dark", None, colours).0.style(Role::Fail).fg;
        assert_eq!(fail(Colours::True), Some(Color::Rgb(255, 107, 107)));
        assert!(matches!(fail(Colours::Indexed), Some(Color::Indexed(16..))));
        assert!(matches!(fail(Colours::Sixteen), Some(Color::Indexed(..16))));
        assert_eq!(fail(Colours::None), Some(Color::Reset));
    }
}
