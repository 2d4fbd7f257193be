//! Transformations and colours given as one table, queries, selection and feedback.

use glbegin_gl::constants::*;
use glbegin_gl::registry::CONSTANTS;
use glbegin_gl::table::{Family, Nature, Records, Values};
use glbegin_gl::{Context, families};

use crate::classes::Opaque;
use crate::reply::{Reply, results};

results! {
    Several = "number ...";
    Strings = "string ...";
    OneOrTable = "number|boolean|number[]";
    AsTable = "number[]";
    Found = "integer";
}

pub(super) const FORMS: &[Family] = families! {
    /// Translates by a table of x, y and z.
    Utility "Translate"(offset: Vector<3>) => |gl| gl.translate(offset[0], offset[1], offset[2]);
    /// Scales by a table of x, y and z.
    Utility "Scale"(factors: Vector<3>) => |gl| gl.scale(factors[0], factors[1], factors[2]);
    /// Rotates by a table of the angle, x, y and z.
    Utility "Rotate"(turn: Vector<4>) => |gl| gl.rotate(turn[0], turn[1], turn[2], turn[3]);
    /// Draws the rectangle with these opposite corners.
    Utility "Rect"(v1: Vector<2>, v2: Vector<2>) => |gl| gl.rect_v(v1, v2);
    /// Draws the rectangle in a table of x1, y1, x2 and y2.
    Utility "Rect"(corners: Vector<4>) => |gl| gl.rect(corners[0], corners[1], corners[2], corners[3]);
    /// Sets the clearing colour from a table of red, green, blue and alpha.
    Utility "ClearColor"(color: Vector<4>) => |gl| {
        let [red, green, blue, alpha] = color.map(|component| component as f32);
        gl.clear_color(red, green, blue, alpha)
    };
    /// Says whether the edges that follow are a polygon's boundary, from a boolean or a table of one.
    Utility "EdgeFlag{}"(flag: Parameters) => |gl| gl.edge_flag(flag.boolean().unwrap_or_default());
    /// Sets a parameter of `GL_TEXTURE_ENV`.
    Utility "TexEnv{}"(pname: Enum, params: Parameters) => |gl| gl.tex_env(GL_TEXTURE_ENV, pname, params);

    /// Returns a piece of state, with one result for each of its values.
    Utility "Get"(pname: Enum) -> Several => |gl| Reply::several(&numbers(gl.get(pname)));
    /// Returns a piece of state as one table.
    Utility "GetArray"(pname: Enum) -> AsTable => |gl| Reply::Values(numbers(gl.get(pname)));
    /// Returns the names of the constants in a piece of state, such as `"MODELVIEW"`.
    Utility "GetConst"(pname: Enum) -> Strings => |gl| constant_names(pname, &gl.get(pname));
    /// Returns a parameter of `GL_TEXTURE_ENV`.
    Utility "GetTexEnv"(pname: Enum) -> OneOrTable => |gl| one_or_table(gl.get_tex_env(GL_TEXTURE_ENV, pname));
    /// Returns a parameter of the texture environment.
    Utility "GetTexEnv"(target: Enum, pname: Enum) -> OneOrTable => |gl| one_or_table(gl.get_tex_env(target, pname));
    /// Returns how a texture coordinate is generated.
    Utility "GetTexGen"(coord: Enum, pname: Enum) -> OneOrTable => |gl| one_or_table(gl.get_tex_gen(coord, pname));
    /// Returns a parameter of the bound texture.
    Utility "GetTexParameter"(target: Enum, pname: Enum) -> OneOrTable
        => |gl| one_or_table(gl.get_tex_parameter(target, pname));
    /// Returns a property of one level of the bound texture.
    Utility "GetTexLevelParameter"(target: Enum, level: Int, pname: Enum) -> OneOrTable
        => |gl| one_or_table(gl.get_tex_level_parameter(target, level, pname));
    /// Returns a parameter of the bound buffer, such as `GL_BUFFER_SIZE`.
    Utility "GetBufferParameter"(target: Enum, pname: Enum) -> OneOrTable
        => |gl| one_or_table(gl.get_buffer_parameter(target, pname));

    // lua/buffers.lua completes these three.
    /// Returns a table for up to `size` numbers of selection records, which is `buffer` if that is given.
    Utility "SelectBuffer"(size: Int, buffer: Object<Opaque>) -> AsTable
        => |gl| is_accepted(gl, buffer, |gl| gl.select_buffer(size, None));
    /// Returns a table for up to `size` numbers of feedback, which is `buffer` if that is given.
    Utility "FeedbackBuffer"(size: Int, r#type: Enum, buffer: Object<Opaque>) -> AsTable
        => |gl| is_accepted(gl, buffer, |gl| gl.feedback_buffer(size, r#type, None));
    /// Chooses to draw, select or feed back. Fills the last mode's buffer, and returns its count of hits or numbers.
    Utility "RenderMode"(mode: Enum) -> Found => |gl| records(gl.render_mode(mode));
};

/// Both dialects give a flag as 0 or 1, and their scripts compare it so.
fn numbers(values: Values) -> Values {
    Values { nature: if values.nature == Nature::Boolean { Nature::Integer } else { values.nature }, ..values }
}

fn one_or_table(values: Values) -> Reply {
    match values.numbers[..] {
        [] => Reply::Nothing,
        [number] => Reply::of(values.nature, number),
        _ => Reply::Values(values),
    }
}

fn constant_names(pname: u32, values: &Values) -> Reply {
    let name = |&number: &f64| match (pname, number as u32) {
        // Many constants are 0 or 1.
        (GL_BLEND_SRC | GL_BLEND_DST | GL_STENCIL_FAIL..=GL_STENCIL_PASS_DEPTH_PASS, GL_ZERO) => Some("ZERO"),
        (GL_BLEND_SRC | GL_BLEND_DST, GL_ONE) => Some("ONE"),
        (GL_DRAW_BUFFER, GL_NONE) => Some("NONE"),
        (_, value @ (0 | 1)) => (values.nature == Nature::Boolean).then_some(["FALSE", "TRUE"][value as usize]),
        (_, value) => {
            let names = CONSTANTS.iter().filter(|entry| entry.1 == value).map(|entry| entry.0);
            names.min_by_key(|name| name.ends_with("_BIT"))?.strip_prefix("GL_")
        }
    };
    Reply::Several(values.numbers.iter().map(name).map(Reply::text).collect())
}

fn is_accepted(gl: &mut Context, _: &Opaque, command: impl FnOnce(&mut Context)) -> Reply {
    command(gl);
    Reply::Boolean(!gl.has_report())
}

fn records(records: Records) -> Reply {
    let nature = if records.mode == GL_SELECT { Nature::Integer } else { Nature::Float };
    let words = Reply::Values(Values { nature, numbers: records.words });
    Reply::Several(vec![Reply::Integer(records.count.into()), Reply::Integer(records.mode.into()), words])
}
