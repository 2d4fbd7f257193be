use glbegin_glu::BitmapFont;

fn plot(text: &str) -> (Vec<(usize, usize)>, usize) {
    let mut pixels = Vec::new();
    let width = BitmapFont::FIXED_9X15.plot(text, |x, y| pixels.push((x, y)));
    (pixels, width)
}

#[test]
fn plotted_text_runs_right_and_down() {
    let (pixels, width) = plot(" L");
    assert_eq!(width, 18);
    let left = pixels.iter().map(|p| p.0).min().unwrap();
    let bottom = pixels.iter().map(|p| p.1).max().unwrap();
    assert!(left >= 9 && bottom < BitmapFont::FIXED_9X15.height() && pixels.len() > 10);
    assert!(pixels.iter().all(|&(x, y)| x == left || y == bottom));
}

#[test]
fn only_characters_outside_latin_1_become_question_marks() {
    assert_eq!(plot("→"), plot("?"));
    assert_ne!(plot("é"), plot("?"));
}
