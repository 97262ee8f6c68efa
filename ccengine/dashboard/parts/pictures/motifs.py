"""The twenty things that default pictures show."""

from collections.abc import Callable
from math import cos, radians, sin

from ccengine.dashboard.parts.pictures.pen import INK, Pen, arc

RED, ORANGE, YELLOW, GREEN, BLUE = "#ee3b3b", "#ff9226", "#ffd93b", "#2fb457", "#2f7ff0"
PINK, PURPLE, BROWN, CREAM, GREY, GLASS = "#ff8fb8", "#9256e0", "#96592f", "#fff2d4", "#b9c4d4", "#bdeaff"


def cat(pen: Pen) -> None:
    for side in (-1, 1):
        pen.shape(ORANGE, 50 + 33 * side, 48, 50 + 33 * side, 12, 50 + 6 * side, 32)
        pen.shape(PINK, 50 + 29 * side, 38, 50 + 29 * side, 21, 50 + 15 * side, 32, outline=False)
    pen.oval(ORANGE, 50, 57, 36, 31)
    for side in (-1, 1):
        pen.oval(CREAM, 50 + 7 * side, 70, 8, 6)
        pen.eye(50 + 15 * side, 52, 8)
        pen.line(50 + 20 * side, 67, 50 + 44 * side, 63)
        pen.line(50 + 20 * side, 72, 50 + 43 * side, 77)
    pen.shape(PINK, 45, 62, 55, 62, 50, 68)
    for x in (43, 50, 57):
        pen.line(x, 30, x, 38, colour=BROWN, width=3)


def rocket(pen: Pen) -> None:
    pen.shape(ORANGE, 39, 72, 61, 72, 57, 86, 50, 96, 43, 86)
    pen.shape(YELLOW, 44, 72, 56, 72, 50, 88, outline=False)
    for side in (-1, 1):
        pen.shape(RED, 50 + 14 * side, 48, 50 + 30 * side, 66, 50 + 30 * side, 84, 50 + 12 * side, 71)
    pen.shape("white", *arc(-5, 50, 73, 62, -31, 22), *arc(105, 50, 73, 62, 158, 211))
    pen.shape(RED, 50, 5, 58, 16, 62, 25, 38, 25, 42, 16)
    pen.oval(BLUE, 50, 42, 9)
    pen.dot(GLASS, 52, 40, 3)
    pen.line(50, 60, 50, 76, colour=RED, width=4)


def fish(pen: Pen) -> None:
    pen.shape(YELLOW, 66, 54, 93, 32, 87, 54, 93, 76)
    pen.shape(YELLOW, 30, 35, 54, 18, 60, 38)
    pen.oval(BLUE, 42, 54, 34, 24)
    pen.line(*arc(20, 54, 18, 24, -55, 55), colour="white", width=4)
    pen.shape(YELLOW, 46, 56, 61, 48, 61, 66)
    pen.eye(23, 48, 6)
    pen.line(*arc(13, 57, 8, 5, 20, 110))
    for x, y, radius in ((13, 25, 4), (21, 12, 5)):
        pen.oval(GLASS, x, y, radius)


def house(pen: Pen) -> None:
    pen.box(BROWN, 66, 16, 76, 38)
    pen.box(CREAM, 19, 46, 81, 88)
    pen.shape(RED, 8, 48, 50, 11, 92, 48)
    pen.oval(GLASS, 50, 34, 6)
    pen.box(BLUE, 27, 60, 44, 88)
    pen.box(YELLOW, 54, 58, 74, 76)
    pen.line(64, 58, 64, 76)
    pen.line(54, 67, 74, 67)


def tree(pen: Pen) -> None:
    pen.shape(BROWN, 44, 55, 56, 55, 60, 92, 40, 92)
    crown = ((29, 50, 18), (71, 50, 18), (35, 30, 17), (65, 30, 17), (50, 23, 16), (50, 50, 18))
    for x, y, radius in crown:
        pen.dot(INK, x, y, radius + 1.5)
    for x, y, radius in crown:
        pen.dot(GREEN, x, y, radius)
    for x, y in ((28, 50), (40, 28), (62, 26), (52, 48), (73, 50)):
        pen.oval(RED, x, y, 4.5)


def boat(pen: Pen) -> None:
    pen.shape(RED, 52, 6, 68, 11, 52, 16)
    pen.shape("white", 48, 16, 48, 63, 13, 63)
    pen.shape(YELLOW, 56, 24, 85, 63, 56, 63)
    pen.line(52, 6, 52, 70, width=2.5)
    pen.shape(RED, 10, 69, 90, 69, 76, 88, 24, 88)
    waves = [value for x in range(0, 120, 20) for value in arc(x, 81, 10, 6, 180, 0)]
    pen.shape(BLUE, *waves, 110, 110, -10, 110)


def flower(pen: Pen) -> None:
    pen.limb(GREEN, 4, 50, 55, 50, 94)
    for side in (-1, 1):
        pen.oval(GREEN, 50 + 15 * side, 82, 14, 6, tilt=-30 * side)
    for angle in range(22, 360, 45):
        pen.oval("white", 50 + 20 * cos(radians(angle)), 39 + 20 * sin(radians(angle)), 14, 8, tilt=angle)
    pen.oval(YELLOW, 50, 39, 13)


def owl(pen: Pen) -> None:
    pen.shape(BROWN, 23, 40, 22, 9, 50, 24, 78, 9, 77, 40)
    pen.oval(BROWN, 50, 53, 31, 36)
    pen.oval(CREAM, 50, 70, 18, 17)
    pen.limb(GREEN, 4, 8, 91, 92, 89)
    for side in (-1, 1):
        pen.oval(YELLOW, 50 + 14 * side, 39, 14)
        pen.eye(50 + 14 * side, 39, 9)
        pen.oval(ORANGE, 50 + 10 * side, 88, 5, 4)
        pen.line(*arc(50 + 6 * side, 69, 4, 4, 0, 180))
    pen.shape(ORANGE, 44, 49, 56, 49, 50, 61)


def apple(pen: Pen) -> None:
    pen.limb(BROWN, 3, 50, 33, 48, 20, 43, 11)
    pen.oval(GREEN, 64, 17, 14, 6, tilt=-25)
    pen.shape(RED, *arc(39, 58, 25, 32, 75, 305, tilt=-10), *arc(61, 58, 25, 32, -125, 105, tilt=10))
    pen.line(*arc(39, 56, 16, 20, 180, 240), colour="white", width=4)


def car(pen: Pen) -> None:
    pen.shape(YELLOW, 6, 70, 6, 52, 18, 48, 29, 25, 64, 25, 77, 47, 94, 53, 94, 70)
    pen.shape(GLASS, 26, 47, 33, 31, 45, 31, 45, 47)
    pen.shape(GLASS, 51, 47, 51, 31, 61, 31, 70, 47)
    pen.oval(RED, 89, 58, 3)
    for x in (27, 73):
        pen.oval(INK, x, 71, 12)
        pen.dot(GREY, x, 71, 6)


def balloon(pen: Pen) -> None:
    pen.line(40, 68, 43, 82, 57, 82, 60, 68)
    pen.box(BROWN, 41, 81, 59, 94)
    for colour, width in ((RED, 33), (YELLOW, 22), (BLUE, 8)):
        pen.shape(colour, *arc(50, 37, width, 31, 140, 400), 50 + width / 3, 71, 50 - width / 3, 71)


def robot(pen: Pen) -> None:
    pen.line(50, 26, 50, 12, width=2.5)
    pen.oval(RED, 50, 11, 5)
    pen.box(ORANGE, 10, 42, 90, 60)
    pen.box(BLUE, 28, 82, 72, 104)
    pen.box(GREY, 18, 25, 82, 79)
    pen.box("white", 32, 61, 68, 72)
    for x in (41, 50, 59):
        pen.line(x, 61, x, 72)
    for x in (35, 65):
        pen.eye(x, 44, 9)


def mushroom(pen: Pen) -> None:
    pen.shape(CREAM, 39, 52, 61, 52, *arc(50, 84, 17, 8, 0, 180))
    pen.shape(RED, *arc(50, 56, 42, 44, 180, 360))
    for x, y, radius in ((27, 42, 7), (48, 25, 7), (72, 40, 8), (50, 46, 5)):
        pen.dot("white", x, y, radius)


def planet(pen: Pen) -> None:
    pen.limb(YELLOW, 5, *arc(50, 50, 44, 12, 0, 360, tilt=-22))
    pen.oval(PURPLE, 50, 50, 27)
    pen.line(*arc(50, 50, 20, 20, 200, 260), colour=PINK, width=4)
    pen.limb(YELLOW, 5, *arc(50, 50, 44, 12, 0, 180, tilt=-22))
    for x, y in ((15, 18), (32, 9), (84, 80), (66, 91)):
        pen.dot("white", x, y, 2.5)


def ice_cream(pen: Pen) -> None:
    pen.shape(ORANGE, 30, 52, 70, 52, 50, 95)
    pen.line(38, 68, 55, 57, 62, 68, 44, 81)
    pen.oval(BROWN, 36, 45, 15)
    pen.oval(CREAM, 64, 45, 15)
    pen.oval(PINK, 50, 29, 16)
    pen.oval(RED, 50, 11, 5)


def umbrella(pen: Pen) -> None:
    pen.limb(BROWN, 3, 50, 9, *arc(41, 82, 9, 9, 0, 180))
    for colour, width in ((PURPLE, 43), ("white", 27), (PURPLE, 10)):
        pen.shape(colour, *arc(50, 52, width, 37, 180, 360))


def ladybird(pen: Pen) -> None:
    for side in (-1, 1):
        pen.line(50 + 6 * side, 18, 50 + 16 * side, 7, width=2.5)
        for y in (36, 60, 84):
            pen.line(50, 60, 50 + 40 * side, y, width=3)
    pen.oval(INK, 50, 28, 17, 14)
    pen.oval(RED, 50, 60, 31)
    pen.line(50, 29, 50, 91)
    for side in (-1, 1):
        pen.eye(50 + 7 * side, 22, 4)
        for x, y in ((12, 45), (20, 61), (11, 76)):
            pen.dot(INK, 50 + x * side, y, 5.5)


def snowman(pen: Pen) -> None:
    pen.line(10, 48, 50, 76, 90, 48, colour=BROWN, width=3)
    pen.oval("white", 50, 72, 25, 23)
    pen.oval("white", 50, 37, 17)
    pen.limb(RED, 5, 36, 52, 62, 53, 65, 67)
    pen.box(INK, 39, 6, 61, 22)
    pen.line(31, 22, 69, 22, width=4)
    pen.shape(ORANGE, 50, 37, 68, 42, 50, 43)
    for x, y in ((43, 33), (56, 33), (50, 67), (50, 79)):
        pen.dot(INK, x, y, 2.5)


def cactus(pen: Pen) -> None:
    pen.limb(GREEN, 10, 24, 30, 24, 50, 48, 52)
    pen.limb(GREEN, 10, 76, 22, 76, 41, 52, 43)
    pen.limb(GREEN, 19, 50, 20, 50, 70)
    pen.oval(PINK, 56, 11, 5)
    pen.shape(ORANGE, 31, 76, 69, 76, 64, 94, 36, 94)
    pen.box(ORANGE, 27, 68, 73, 77)


def butterfly(pen: Pen) -> None:
    for side in (-1, 1):
        pen.oval(PINK, 50 + 18 * side, 69, 20, 14, tilt=45 * side)
        pen.oval(ORANGE, 50 + 22 * side, 37, 25, 18, tilt=-45 * side)
        pen.oval("white", 50 + 27 * side, 32, 7)
        pen.dot(PURPLE, 50 + 21 * side, 72, 5)
        pen.line(50, 30, 50 + 8 * side, 11)
    pen.oval(INK, 50, 54, 4, 26)


MOTIFS: tuple[Callable[[Pen], None], ...] = (
    *(cat, rocket, fish, house, tree, boat, flower, owl, apple, car),
    *(balloon, robot, mushroom, planet, ice_cream, umbrella, ladybird, snowman, cactus, butterfly),
)
