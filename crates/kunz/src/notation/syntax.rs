//! What stands around a list: a name, a prefix such as `gaps:`, or a GAP call.

use super::fault::{Fault, Result, excerpt};
use super::list::{List, close, list, unexpected};
use super::token::{Bracket, Token, Tokens};

/// What the numbers of a list are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    Generators,
    Elements,
    Gaps,
    Apery,
    Coordinates,
    Kunz,
}

impl Form {
    /// The form that a prefix, or the end of a GAP constructor's name, stands for.
    fn named(word: &str) -> Option<Self> {
        Some(match letters(word).as_str() {
            "generators" | "gens" | "minimalgenerators" => Self::Generators,
            "elements" | "smallelements" => Self::Elements,
            "gaps" => Self::Gaps,
            "apery" | "aperyset" | "aperylist" => Self::Apery,
            "coords" | "coordinates" => Self::Coordinates,
            "kunz" | "kunzcoords" | "kunzcoordinates" => Self::Kunz,
            _ => return None,
        })
    }

    /// How to write a list in this form so that it has one reading.
    pub fn spell(self, list: &str) -> String {
        match self {
            Self::Generators => format!("<{list}>"),
            Self::Elements => format!("{{{list},->}}"),
            Self::Gaps => format!("gaps:{list}"),
            Self::Apery => format!("apery:{list}"),
            Self::Coordinates => format!("coords:{list}"),
            Self::Kunz => format!("kunz:{list}"),
        }
    }
}

fn letters(word: &str) -> String {
    word.to_lowercase().replace('é', "e").replace(['_', '-', ' ', '"', '\''], "")
}

#[derive(Debug)]
pub(super) struct Description {
    pub list: List,
    /// The form, if the text states it.
    pub form: Option<Form>,
    /// Inside a GAP call, lists mean what they mean in GAP.
    pub in_call: bool,
    /// The numbers are those of a modular inequality.
    pub is_modular: bool,
}

pub(super) fn first_description(tokens: &mut Tokens) -> Result<Description> {
    if tokens.token == Token::Word && tokens.text[tokens.span.start..].starts_with("gap>") {
        tokens.advance();
        tokens.advance();
    }
    if tokens.spelling() == "kunz" && tokens.peek() == Token::Point {
        // Python's `kunz.NumericalSemigroup(…)`.
        tokens.advance();
        tokens.advance();
    }
    if tokens.token == Token::Equals {
        return Err(Fault::at(tokens.span, "no name comes before =").advise("drop the ="));
    }
    if tokens.token == Token::End {
        return Err(
            Fault::new("no semigroup was given").advise("write its generators, as in 5,7,9")
        );
    }
    let start = tokens.span;
    let Some(name) = name(tokens) else { return description(tokens) };
    let mut description = description(tokens)?;
    let is_bare = description.list.bracket != Some(Bracket::Angle) && description.form.is_none();
    if is_bare && description.list.tail.is_none() {
        description.form = Form::named(name);
        let hints = ["gap", "aper", "kunz", "coord", "element"];
        if description.form.is_none() && hints.iter().any(|hint| letters(name).contains(hint)) {
            let cause =
                format!("the name {} suggests that these are not generators", excerpt(name));
            return Err(Fault::at(start, cause).advise(
                "put generators in < and >, or start with gaps:, apery:, coords: or kunz:",
            ));
        }
    }
    Ok(description)
}

/// The description after an `=`, or nothing if the text ends.
pub(super) fn next_description(tokens: &mut Tokens) -> Result<Option<Description>> {
    if tokens.take(Token::Equals) {
        return description(tokens).map(Some);
    }
    // The end of a sentence or of a GAP statement.
    let mut rest = tokens.clone();
    while matches!(rest.token, Token::Semicolon | Token::Point | Token::Comma) {
        rest.advance();
    }
    let after_bracket = !tokens.text[..tokens.previous.end]
        .ends_with(|c: char| c.is_ascii_digit() || c == ',' || c == ';');
    match rest.token {
        Token::End => Ok(None),
        _ if after_bracket && tokens.previous.end > 0 => Err(unexpected(&rest)),
        _ => Err(unexpected(tokens)),
    }
}

/// Takes a name and its `=`, as in `S_{1} =` or `\Gamma' :=`.
fn name<'a>(tokens: &mut Tokens<'a>) -> Option<&'a str> {
    if tokens.token != Token::Word {
        return None;
    }
    let mut ahead = tokens.clone();
    let mut depth = 0_usize;
    loop {
        match ahead.token {
            Token::Equals if depth == 0 => break,
            Token::Open(Bracket::Curly) => depth += 1,
            Token::Close(Bracket::Curly) => depth = depth.checked_sub(1)?,
            Token::Comma if depth > 0 => {}
            Token::Word | Token::Number(_) | Token::Quoted | Token::Other => {}
            _ => return None,
        }
        ahead.advance();
    }
    let name = &tokens.text[tokens.span.start..ahead.previous.end];
    ahead.advance();
    *tokens = ahead;
    Some(name)
}

fn description(tokens: &mut Tokens) -> Result<Description> {
    let mut form = None;
    if tokens.token == Token::Word {
        if tokens.peek() == Token::Open(Bracket::Round) && Form::named(tokens.spelling()).is_none()
        {
            return call(tokens);
        }
        form = Some(prefix(tokens)?);
    }
    let list = list(tokens)?;
    Ok(Description { list, form, in_call: false, is_modular: false })
}

/// Takes words and a colon, as in `Apéry set:`.
fn prefix(tokens: &mut Tokens) -> Result<Form> {
    let mut ahead = tokens.clone();
    while ahead.take(Token::Word) {}
    let place = tokens.span.to(ahead.previous);
    let words = &tokens.text[place.start..place.end];
    let shown = excerpt(words);
    match (Form::named(words), ahead.take(Token::Colon)) {
        (Some(form), true) => {
            *tokens = ahead;
            Ok(form)
        }
        (Some(_), false) => Err(Fault::at(place, format!("a colon is missing after {shown}"))
            .advise(format!("write {shown}: and then the numbers"))),
        (None, true) => Err(Fault::at(place, format!("`{shown}:` is not a prefix"))
            .advise("use gaps:, apery:, coords: or kunz:, or give a name as in S = <5,7,9>")),
        (None, false) if is_copied_from_pdf(tokens.text) => {
            Err(Fault::at(place, "h and i are how angle brackets come out of some PDF files")
                .advise("write < and > in their place"))
        }
        (None, false) => Err(unexpected(tokens)),
    }
}

fn is_copied_from_pdf(text: &str) -> bool {
    let list = text.rsplit('=').next().unwrap_or(text).trim();
    let inside = list.strip_prefix('h').and_then(|rest| rest.strip_suffix('i'));
    inside.is_some_and(|inside| inside.trim().starts_with(|c: char| c.is_ascii_digit()))
}

/// Takes a call of one of numericalsgps's constructors.
fn call(tokens: &mut Tokens) -> Result<Description> {
    let unknown = |tokens: &Tokens| {
        let cause =
            format!("kunz does not read semigroups given by {}", excerpt(tokens.spelling()));
        Fault::at(tokens.span, cause).advise(
            "use NumericalSemigroup or its ByGaps, BySmallElements and ByAperyList, \
             or a prefix such as gaps: or apery:",
        )
    };
    let function = letters(tokens.spelling());
    let mut is_modular =
        function.trim_start_matches("proportionally") == "modularnumericalsemigroup";
    let mut form = match function.strip_prefix("numericalsemigroup") {
        _ if is_modular => None,
        Some("") => None,
        suffix => {
            let form = suffix.and_then(|suffix| Form::named(suffix.strip_prefix("by")?));
            Some(form.ok_or_else(|| unknown(tokens))?)
        }
    };
    tokens.advance();
    let opening = tokens.span;
    tokens.advance();
    if tokens.token == Token::Quoted && form.is_none() {
        is_modular |= letters(tokens.spelling()).trim_start_matches("prop") == "modular";
        if !is_modular {
            form = Some(Form::named(tokens.spelling()).ok_or_else(|| unknown(tokens))?);
        }
        tokens.advance();
        tokens.take(Token::Comma);
    }
    let list = list(tokens)?;
    close(tokens, Bracket::Round, opening)?;
    // Generators are the default, but an arrow still marks elements.
    let form = form.or(list.tail.is_none().then_some(Form::Generators));
    Ok(Description { list, form, in_call: true, is_modular })
}
