//! Tells, from each line alone, when an entry is sure to need another.
//!
//! It follows only strings, comments, brackets and Lua's block words. The language's compiler has the last word.

use crate::command::Language;

pub(super) struct Nesting {
    language: Language,
    /// Brackets and blocks that are open.
    depth: usize,
    /// What ends the string or comment that is open.
    closer: Option<String>,
    /// The statements that Python has read to their end.
    statements: usize,
}

impl Nesting {
    pub(super) fn new(language: Language) -> Self {
        Self { language, depth: 0, closer: None, statements: 0 }
    }

    pub(super) fn reset(&mut self) {
        *self = Self::new(self.language);
    }

    /// Takes the entry's next line, and returns whether the entry may end with it.
    pub(super) fn read(&mut self, line: &str) -> bool {
        let mut rest = line;
        let mut last_token = "";
        while !rest.is_empty() {
            let (token, after) = rest.split_at(self.take_token(rest));
            if !token.trim().is_empty() && !self.is_comment(token) {
                last_token = token;
            }
            rest = after;
        }
        if self.depth > 0 || self.closer.is_some() {
            return false;
        }
        match self.language {
            Language::Lua => !matches!(last_token, "," | "." | "+" | "-" | "*" | "/" | "=" | "and" | "or"),
            Language::Python if last_token == "\\" => false,
            // An entry of several statements is a block, which only a blank line ends.
            Language::Python => {
                self.statements += 1;
                self.statements == 1 || line.trim().is_empty()
            }
        }
    }

    fn is_comment(&self, text: &str) -> bool {
        text.starts_with(if self.language == Language::Lua { "--" } else { "#" })
    }

    /// Follows what `text` starts with, and returns its length.
    fn take_token(&mut self, text: &str) -> usize {
        let first = text.chars().next().map_or(0, char::len_utf8);
        if let Some(closer) = self.closer.take_if(|closer| text.starts_with(closer.as_str())) {
            return closer.len();
        }
        if let Some(closer) = &self.closer {
            let is_escape = text.starts_with('\\') && !closer.starts_with(']');
            return first + text[first..].chars().next().filter(|_| is_escape).map_or(0, char::len_utf8);
        }
        if let Some((length, closer)) = self.opening_of_string(text) {
            self.closer = Some(closer);
            return length;
        }
        if self.is_comment(text) {
            return text.len();
        }
        let word = text.find(|character: char| !character.is_alphanumeric() && character != '_').unwrap_or(text.len());
        let token = &text[..word.max(first)];
        match (self.language, token) {
            (_, "(" | "[" | "{") | (Language::Lua, "do" | "if" | "function" | "repeat") => self.depth += 1,
            (_, ")" | "]" | "}") | (Language::Lua, "end" | "until") => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        token.len()
    }

    /// If `text` starts a string or a long comment: the length of its opening, and what will close it.
    fn opening_of_string(&self, text: &str) -> Option<(usize, String)> {
        let quotes = if self.language == Language::Lua { &["'", "\""][..] } else { &["'''", "\"\"\"", "'", "\""] };
        if let Some(quote) = quotes.iter().find(|quote| text.starts_with(*quote)) {
            return Some((quote.len(), (*quote).to_owned()));
        }
        let inside =
            text.strip_prefix("--").unwrap_or(text).strip_prefix('[').filter(|_| self.language == Language::Lua)?;
        let after = inside.trim_start_matches('=').strip_prefix('[')?;
        Some((text.len() - after.len(), format!("]{}]", &inside[..inside.len() - after.len() - 1])))
    }
}
