"""Making pop-up menus."""

from collections.abc import Callable

from glbegin._errors import warn_once

from ..text import Text, decode
from ._failures import attempt
from ._popup import Item, Menu
from ._state import state


def _no_menu(mistake: str) -> Menu:
    """freeglut passes over a call that names no menu, so here it warns and works on one that is never shown."""
    warn_once(mistake)
    return Menu(0, lambda value: None)


def _current(call: str) -> Menu:
    return state.current_menu or _no_menu(f"{call}: there is no current menu; call glutCreateMenu first")


def _numbered(call: str, menu: int) -> Menu:
    return state.menus.get(menu) or _no_menu(f"{call}: there is no menu {menu!r}")


def _label(text: Text) -> bytes:
    return decode(text).encode("latin-1", "replace")


def _replace(call: str, number: int, *items: Item) -> None:
    # freeglut passes over a number that names no item.
    if 1 <= number <= len(_current(call).items):
        _current(call).items[number - 1 : number] = items


def glutCreateMenu(func: Callable[[int], object]) -> int:
    """Makes a menu, which becomes current. `func(value)` is called when an entry is chosen."""
    state.menus_made += 1
    state.current_menu = state.menus[state.menus_made] = Menu(state.menus_made, func)
    return state.menus_made


def glutDestroyMenu(menu: int) -> None:
    """Destroys a menu, and detaches it from every button and every other menu."""
    doomed = _numbered("glutDestroyMenu", menu)
    state.menus.pop(menu, None)
    for pane in state.panes.values():
        pane.menus = {button: kept for button, kept in pane.menus.items() if kept is not doomed}
    for other in state.menus.values():
        for item in other.items:
            if item.submenu is doomed:
                item.submenu = None
    previous, state.current_menu = state.current_menu, doomed
    if doomed.on_destroy:
        attempt(doomed.on_destroy)
    state.current_menu = None if previous is doomed else previous


def glutGetMenu() -> int:
    """Returns the current menu's number, or 0."""
    return state.current_menu.number if state.current_menu else 0


def glutSetMenu(menu: int) -> None:
    """Makes a menu current."""
    if _numbered("glutSetMenu", menu).number:
        state.current_menu = state.menus[menu]


def glutAddMenuEntry(label: Text, value: int) -> None:
    """Adds an entry to the end of the current menu."""
    _current("glutAddMenuEntry").items.append(Item(_label(label), value))


def glutAddSubMenu(label: Text, subMenu: int) -> None:
    """Adds an item that opens another menu to the end of the current menu."""
    item = Item(_label(label), submenu=_numbered("glutAddSubMenu", subMenu))
    _current("glutAddSubMenu").items.append(item)


def glutChangeToMenuEntry(item: int, label: Text, value: int) -> None:
    """Turns an item of the current menu, counted from 1, into an entry."""
    _replace("glutChangeToMenuEntry", item, Item(_label(label), value))


def glutChangeToSubMenu(item: int, label: Text, value: int) -> None:
    """Makes an item of the current menu, counted from 1, open the menu numbered `value`."""
    submenu = _numbered("glutChangeToSubMenu", value)
    _replace("glutChangeToSubMenu", item, Item(_label(label), submenu=submenu))


def glutRemoveMenuItem(item: int) -> None:
    """Removes an item, counted from 1, from the current menu."""
    _replace("glutRemoveMenuItem", item)


def glutAttachMenu(button: int) -> None:
    """Makes a mouse button open the current menu in the current window."""
    pane, menu = state.pane("glutAttachMenu"), _current("glutAttachMenu")
    if menu.number:
        pane.menus[button] = menu


def glutDetachMenu(button: int) -> None:
    """Gives a mouse button back to the current window's mouse callback."""
    state.pane("glutDetachMenu").menus.pop(button, None)


def glutSetMenuFont(menuID: int, font: int) -> None:
    """Sets the bitmap font of a menu."""
    _numbered("glutSetMenuFont", menuID).font = font


def glutSetMenuData(data: object) -> None:
    """Keeps a value with the current menu."""
    _current("glutSetMenuData").data = data


def glutGetMenuData() -> object:
    """Returns the value kept with the current menu."""
    return _current("glutGetMenuData").data


def glutMenuDestroyFunc(function: Callable[[], object] | None) -> None:
    """Calls `function()` when the current menu is destroyed."""
    _current("glutMenuDestroyFunc").on_destroy = function


def glutMenuStatusFunc(function: Callable[[int, int, int], object] | None) -> None:
    """Calls `function(status, x, y)` when a menu opens or closes."""
    state.menu_status = function


def glutMenuStateFunc(function: Callable[[int], object] | None) -> None:
    """Calls `function(status)` when a menu opens or closes."""
    state.menu_state = function
