"""The prefecture that an address starts with."""

import re
import unicodedata

from taishin.io.numerals import plain

_NAMES = """
北海道 Hokkaido 青森 Aomori 岩手 Iwate 宮城 Miyagi 秋田 Akita 山形 Yamagata 福島 Fukushima 茨城 Ibaraki 栃木 Tochigi
群馬 Gunma 埼玉 Saitama 千葉 Chiba 東京 Tokyo 神奈川 Kanagawa 新潟 Niigata 富山 Toyama 石川 Ishikawa 福井 Fukui
山梨 Yamanashi 長野 Nagano 岐阜 Gifu 静岡 Shizuoka 愛知 Aichi 三重 Mie 滋賀 Shiga 京都 Kyoto 大阪 Osaka 兵庫 Hyogo
奈良 Nara 和歌山 Wakayama 鳥取 Tottori 島根 Shimane 岡山 Okayama 広島 Hiroshima 山口 Yamaguchi 徳島 Tokushima
香川 Kagawa 愛媛 Ehime 高知 Kochi 福岡 Fukuoka 佐賀 Saga 長崎 Nagasaki 熊本 Kumamoto 大分 Oita 宮崎 Miyazaki
鹿児島 Kagoshima 沖縄 Okinawa
""".split()  # noqa: SIM905
PREFECTURES = dict(zip(_NAMES[::2], _NAMES[1::2], strict=True))
"""The name in Roman letters, by the name in Japanese."""

_CITIES = {"名古屋": "Aichi", "横浜": "Kanagawa", "川崎": "Kanagawa", "神戸": "Hyogo", "さいたま": "Saitama"}
_ROMAN_CITIES = {"nagoya": "Aichi", "yokohama": "Kanagawa", "kawasaki": "Kanagawa", "kobe": "Hyogo"}
_BY_JAPANESE_NAME = PREFECTURES | _CITIES
_BY_ROMAN_NAME = {name.casefold(): name for name in PREFECTURES.values()} | _ROMAN_CITIES

# 北海道 has its ending 道 in its name, so anything may follow it.
_JAPANESE_ENDING = r"(?:$|[都府県市\s]|地区|(?<=道))"
_ROMAN_ENDING = r"[-\s](?:prefecture|city|to|fu|ken|shi)$"


def prefecture_of(place: str) -> str | None:
    """The prefecture's name in Roman letters, or None. A ward such as 神奈川区 or 福島区 is not taken for one."""
    text = plain(place)
    for name, prefecture in _BY_JAPANESE_NAME.items():
        if re.match(name + _JAPANESE_ENDING, text):
            return prefecture
    without_macrons = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    roman_name = re.sub(_ROMAN_ENDING, "", without_macrons.casefold())
    return _BY_ROMAN_NAME.get(roman_name)
