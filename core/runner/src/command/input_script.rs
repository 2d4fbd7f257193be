//! `--input`: events to play into a program, such as `5:t 10:left 20:click(100,80)`.
//!
//! Each entry is a frame or a range of frames, a colon, and a key or an action. It becomes the events that a person at
//! a US keyboard would cause, so that sketches and every toolkit take them as they take real ones.

use super::display::{Button, Event, Key, Modifiers};

/// A drag has an event in each of its frames.
const LONGEST_DRAG: u64 = 100_000;

const ACTIONS: &str = "click(x,y), press(x,y), release(x,y), move(x,y), drag(x,y,x,y), wheel(steps), down(key), \
    up(key), type(text) and close";

/// The events in order, each with the frame that it comes before. An error starts with its line and column.
pub(super) fn parse(text: &str) -> Result<Vec<(u64, Event)>, String> {
    let mut events = Vec::new();
    for (number, line) in (1..).zip(text.lines()) {
        let mut rest = line.trim_start();
        while !rest.is_empty() && !rest.starts_with('#') {
            let (entry, after) = rest.split_at(entry_length(rest));
            let column = line[..line.len() - rest.len()].chars().count() + 1;
            events
                .extend(parse_entry(entry).map_err(|why| format!("line {number}, column {column}: '{entry}' {why}"))?);
            rest = after.trim_start();
        }
    }
    events.sort_by_key(|(frame, _)| *frame);
    Ok(with_modifiers(events))
}

/// An entry ends at white space, but an action's parentheses may hold some.
fn entry_length(text: &str) -> usize {
    let word_end = |from: usize| text[from..].find(char::is_whitespace).map_or(text.len(), |length| from + length);
    let open = text[..word_end(0)].find('(').filter(|&open| text[..open].ends_with(char::is_alphabetic));
    word_end(open.and_then(|open| Some(open + text[open..].find(')')?)).unwrap_or(0))
}

fn parse_entry(entry: &str) -> Result<Vec<(u64, Event)>, String> {
    let (frames, what) = entry.split_once(':').ok_or("needs a frame and a colon first, as in 5:t")?;
    let (first, last) = frames.split_once('-').unwrap_or((frames, frames));
    let [Ok(first), Ok(last)] = [first, last].map(str::parse::<u64>) else {
        return Err("must start with a frame's number, or a range such as 10-20".into());
    };
    if last < first {
        return Err("ends before it begins".into());
    }
    let (action, arguments) = match what.split_once('(') {
        Some((action, rest)) if action.ends_with(char::is_alphabetic) => {
            (action, rest.strip_suffix(')').ok_or("must end with a closing parenthesis")?)
        }
        _ if what == "close" => (what, ""),
        _ => ("key", what),
    };
    let (start, end) = match action {
        "key" => (keys(arguments, true)?, keys(arguments, false)?),
        "click" => {
            let ([x, y], button) = numbers_and_button(arguments)?;
            (
                vec![Event::Motion { x, y }, Event::Button { button, down: true }],
                vec![Event::Button { button, down: false }],
            )
        }
        "drag" => return drag(first, last, arguments),
        _ => match instant_action(action, arguments)? {
            events if first == last => (events, Vec::new()),
            _ => return Err("cannot last for a range of frames; a key, a click or a drag can".into()),
        },
    };
    Ok(start.into_iter().map(|event| (first, event)).chain(end.into_iter().map(|event| (last, event))).collect())
}

fn instant_action(action: &str, arguments: &str) -> Result<Vec<Event>, String> {
    Ok(match action {
        "down" | "up" => keys(arguments.trim(), action == "down")?,
        "press" | "release" => {
            let ([x, y], button) = numbers_and_button(arguments)?;
            vec![Event::Motion { x, y }, Event::Button { button, down: action == "press" }]
        }
        "move" => numbers(arguments).map(|[x, y]| vec![Event::Motion { x, y }])?,
        "wheel" => {
            let [dx, dy] =
                if arguments.contains(',') { numbers(arguments)? } else { [0.0, numbers::<1>(arguments)?[0]] };
            vec![Event::Wheel { dx, dy }]
        }
        "type" => {
            let taps =
                arguments.chars().flat_map(|character| [true, false].map(|down| keys(&character.to_string(), down)));
            taps.collect::<Result<Vec<_>, _>>()?.concat()
        }
        "close" => vec![Event::CloseRequested],
        _ => return Err(format!("is no action; there are {ACTIONS}")),
    })
}

/// The button goes down before the first frame, and the mouse moves evenly until it comes up before the last.
fn drag(first: u64, last: u64, arguments: &str) -> Result<Vec<(u64, Event)>, String> {
    let ([x, y, to_x, to_y], button) = numbers_and_button(arguments)?;
    let steps = (last - first).max(1);
    if steps > LONGEST_DRAG {
        return Err(format!("lasts more than {LONGEST_DRAG} frames"));
    }
    let mut events = vec![(first, Event::Motion { x, y }), (first, Event::Button { button, down: true })];
    for step in 1..=steps {
        let between = |from: f64, to: f64| (from + (to - from) * step as f64 / steps as f64).round();
        events.push((last - (steps - step), Event::Motion { x: between(x, to_x), y: between(y, to_y) }));
    }
    events.push((last, Event::Button { button, down: false }));
    Ok(events)
}

/// A key, after any that are joined to it as in `ctrl+c`. They come up in the opposite order.
fn keys(chord: &str, down: bool) -> Result<Vec<Event>, String> {
    let mut names = Vec::new();
    let mut rest = chord;
    while let Some((name, after)) = rest.split_once('+').filter(|(name, after)| !name.is_empty() && !after.is_empty()) {
        names.push(name);
        rest = after;
    }
    names.push(rest);
    let mut pressed = Vec::new();
    for name in names {
        let unknown = || format!("names no key; keys are like a, space and left, and the actions are {ACTIONS}");
        pressed.extend(Key::presses_for(name).ok_or_else(unknown)?);
    }
    if !down {
        pressed.reverse();
    }
    Ok(pressed.into_iter().map(|key| Event::Key(Key { down, text: key.text.filter(|_| down), ..key })).collect())
}

fn numbers<const COUNT: usize>(text: &str) -> Result<[f64; COUNT], String> {
    let number = |word: &str| word.trim().parse().ok().filter(|number: &f64| number.abs() <= 1e6);
    let numbers: Option<Vec<f64>> = text.split(',').map(number).collect();
    let plural = if COUNT == 1 { "" } else { "s" };
    numbers.and_then(|numbers| numbers.try_into().ok()).ok_or(format!("takes {COUNT} number{plural}, up to a million"))
}

fn numbers_and_button<const COUNT: usize>(text: &str) -> Result<([f64; COUNT], Button), String> {
    let Some((before, name)) = text.rsplit_once(',').filter(|_| text.split(',').count() == COUNT + 1) else {
        return Ok((numbers(text)?, Button::Left));
    };
    let is_named = |button: &Button| [button.name(), &button.number().to_string()].contains(&name.trim());
    let button = Button::ALL.into_iter().find(is_named).ok_or("names no button; there are left, right and middle")?;
    Ok((numbers(before)?, button))
}

/// Adds what follows from the modifier keys that are held: their own events, and what the other keys type.
fn with_modifiers(events: Vec<(u64, Event)>) -> Vec<(u64, Event)> {
    let mut held = Modifiers::default();
    let mut result = Vec::new();
    for (frame, mut event) in events {
        let before = held;
        if let Event::Key(key) = &mut event {
            key.modify(held);
            held.follow(key);
        }
        result.push((frame, event));
        result.extend((held != before).then_some((frame, Event::Modifiers(held))));
    }
    result
}
