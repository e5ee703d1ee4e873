//! `kunz draw`.

use kunz::draw;

use super::question::{control, parse_within};
use super::{cannot_write, check_writable};
use crate::arguments::{Draw, Picture};
use crate::process::{Failure, Outcome, Status, console};

pub(super) fn run(arguments: &Draw, threads: usize) -> Outcome {
    let path = arguments.output.as_path();
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let render: fn(&draw::Picture) -> kunz::Result<String> = match extension.as_str() {
        "svg" => |picture| Ok(picture.svg()),
        "tex" => |picture| Ok(picture.tikz()),
        "dot" if arguments.picture != Picture::Decomposition => draw::Picture::dot,
        _ => {
            return Err(Failure::refused(format!(
                "cannot draw this picture as {}: the name must end in .svg or .tex (TikZ), \
                 or in .dot for the two graphs, lattice and poset",
                path.display()
            )));
        }
    };
    let property = arguments.into.wanted(&arguments.kind)?.property();
    if property.is_some() && arguments.picture != Picture::Decomposition {
        return Err(Failure::refused("--into goes only with the picture of a decomposition"));
    }
    check_writable(path)?;

    let s = parse_within(&arguments.semigroup, arguments.time_limit)?;
    let (kind, control) = (arguments.kind.kind(), control(threads, arguments.time_limit));
    let mut picture = match arguments.picture {
        Picture::Decomposition => match property {
            Some(property) => draw::decomposition_into(&s, kind, property, &control),
            None => draw::decomposition(&s, kind, &control),
        },
        Picture::Lattice => draw::lattice(&s, kind, &control),
        Picture::Poset => draw::poset(&s),
    }?;
    if arguments.no_caption {
        picture = picture.without_caption();
    }
    if arguments.no_legend {
        picture = picture.without_legend();
    }

    std::fs::write(path, render(&picture)?).map_err(|error| cannot_write(path, error))?;
    // DOT has no page to fit, and so has the whole poset.
    if extension != "dot" || arguments.picture != Picture::Poset {
        picture.omissions().into_iter().for_each(console::note);
    }
    if let Some(stop) = picture.stopped() {
        Status::from(stop).raise();
        console::note("the search was stopped: the decomposition drawn is not proved minimum");
    }
    Ok(())
}
