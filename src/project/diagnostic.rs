//! A message with its place in a file, and how both are shown.

use annotate_snippets::renderer::DecorStyle;
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use super::draft::Span;
use crate::calc::message::{Message, Severity};
use crate::calc::text::{printable, text};
use crate::calc::voice::Voice;

#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic {
    pub message: Message,
    /// Empty if it concerns the file as a whole.
    pub span: Span,
}

impl From<Message> for Diagnostic {
    fn from(message: Message) -> Self {
        Self {
            message,
            span: 0..0,
        }
    }
}

impl From<Box<Message>> for Diagnostic {
    fn from(message: Box<Message>) -> Self {
        (*message).into()
    }
}

impl Diagnostic {
    pub fn new(message: Message, span: Span) -> Self {
        Self { message, span }
    }

    pub fn is_error(&self) -> bool {
        self.message.severity() == Severity::Error
    }

    /// Counted from 1.
    pub fn line_in(&self, source: &str) -> Option<usize> {
        let before = source
            .get(..self.span.start)
            .filter(|_| !self.span.is_empty())?;
        Some(before.bytes().filter(|&byte| byte == b'\n').count() + 1)
    }

    /// The message, the line that it is about, and its hint.
    pub fn render(&self, file: &str, source: &str, voice: Voice) -> String {
        let severity = self.message.severity();
        let level = match severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Note => Level::NOTE,
        };
        let (file, fact) = (voice.say(file), voice.say(self.message.text.clone()));
        let quoted = self
            .line_in(source)
            .and_then(|number| Some((number, self.quote(source, voice)?)));
        let title = if quoted.is_some() || file.is_empty() {
            fact
        } else {
            format!("{file}: {fact}")
        };
        let mut group = Group::with_title(
            level
                .with_name(severity.label().get(voice.lang))
                .primary_title(title),
        );
        if let Some((number, (line, span))) = quoted {
            group = group.element(
                Snippet::source(line)
                    .path(file)
                    .line_start(number)
                    .annotation(AnnotationKind::Primary.span(span)),
            );
        }
        if let Some(hint) = &self.message.hint {
            group = group.element(
                Level::HELP
                    .with_name(text("help", "Abhilfe").get(voice.lang))
                    .message(voice.say(hint.clone())),
            );
        }
        Renderer::plain()
            .decor_style(DecorStyle::Ascii)
            .render(&[group])
    }

    /// The span's first line, made harmless, and the span within it.
    fn quote(&self, source: &str, voice: Voice) -> Option<(String, Span)> {
        let (before, rest) = source.split_at_checked(self.span.start)?;
        let rest = rest.lines().next().unwrap_or_default();
        let (marked, after) = rest.split_at(rest.floor_char_boundary(self.span.len()));
        let [before, marked, after] = [before.rsplit('\n').next()?, marked, after]
            .map(|piece| voice.spell(printable(piece).into_owned()));
        let span = before.len()..before.len() + marked.len();
        Some((before + &marked + &after, span))
    }
}
