# The study `survey`
To draw Figs. 1 to 9, set buildings in the study's YAML to a CSV table of your own.: 図1～9を描くには、研究の設定ファイル（YAML）で手持ちの建物一覧（CSV）を指定する。
The rules code {count} items from the text of Table 5.: 表5の記載から、規則により{count}項目を分類した。
The {count} buildings in the study's table that have it give {mean:.3g}.: 建物一覧のうち、この値をもつ{count}棟の平均は {mean:.3g} である。
The sum of Table 7's four eras.: 表7の4つの年代の合計である。
The sums of Table 7's two rows, divided.: 表7の2つの行の合計の比である。
The printed counts, divided.: 論文の棟数の比である。
No building in the study's table has this value.: 建物一覧に、この値をもつ建物はない。
The paper's database is not public.: 論文のデータベースは公開されていない。
"These differ from Table 6: {items}.": 次の項目が表6と異なる：{items}。
Figs. 1 and 2. The shares of buildings with box columns, with a stated through member, and with a through column, as the paper's text gives them. Nothing here is computed.: 図1、2　柱が箱形断面の建物、通し形式の記載がある建物、および柱通しの建物の割合。いずれも論文の本文の値であり、計算値ではない。
Fig. 3. The printed shares of buildings with site-welded beam ends, and those that the printed counts give. An era without a bar has no printed share.: 図3　梁端現場溶接建物の割合の論文値と、論文の棟数から求めた値。棒のない年代は、論文に割合の記載がない。
Figs. 5 and 6. The printed means over all eras, with bars of one standard deviation. $C_b$ is the design base shear coefficient, $T_1$ the first period and $H$ the height. Nothing here is computed.: 図5、6　全年代の平均値と標準偏差（誤差棒）。$C_b$ は設計用ベースシア係数、$T_1$ は1次固有周期、$H$ は建物高さである。いずれも論文値であり、計算値ではない。
Fig. 1. The shapes of (a) the columns and (b) the beams of {count} buildings, by Table 1.: 図1　対象建物{count}棟の (a) 柱部材と (b) 梁部材の断面形状の割合（分類は表1による）。
Fig. 2. The through members and diaphragms of {count} buildings, by Table 2.: 図2　対象建物{count}棟の通し形式の割合（分類は表2による）。
Fig. 3. Where the beam ends of {count} buildings are welded, by region and era.: 図3　対象建物{count}棟の梁端の溶接形式の割合（地区別・年代別）。
Fig. 4. The shapes of column and beam in the site-welded buildings.: 図4　梁端現場溶接建物における柱と梁の断面形状の組み合わせ。
Each panel gives the count $n$, the mean $E$ and the standard deviation $σ$, with those of the site-welded buildings in brackets.: 各図に棟数 $n$、平均値 $E$、標準偏差 $σ$ を示す。括弧内は梁端現場溶接建物の値である。
Fig. 5. The design base shear coefficient $C_b$ times the first period $T_1$ of {count} buildings, up to {largest:g} s.: 図5　対象建物{count}棟の、設計用ベースシア係数 $C_b$ と1次固有周期 $T_1$ の積の頻度分布（{largest:g} s 以下）。
Fig. 6. The first period $T_1$ over the height $H$ of {count} buildings.: 図6　対象建物{count}棟の、建物高さ $H$ に対する1次固有周期 $T_1$ の比の頻度分布。
Fig. 7. The three core layouts that the paper's text names, sketched in plan.: 図7　論文の本文に挙げられた3つのコア形式の平面模式図。
"Fig. 9. The regions' site-welded offices, by era and by region: (a) height, (b) first period $T_1$, (c) $T_1$ times the design base shear coefficient $C_b$, and (d) typical floor area.": 図9　各地区の梁端現場溶接の事務所建物の年代別・地区別棟数：(a) 高さ、(b) 1次固有周期 $T_1$、(c) $T_1$ と設計用ベースシア係数 $C_b$ の積、(d) 基準階面積。
"Only these first periods are counted: {bands}.": 1次固有周期が次の範囲にある建物だけを数える：{bands}。
Fig. 8. The cores of the regions' offices, (a) by era and (b) by region.: 図8　各地区の事務所建物のコア形式：(a) 年代別、(b) 地区別。
"{region} {start:g} to {end:g} s": "{region} {start:g}～{end:g} s"
Buildings: 棟数
Not stated: 記載なし
Not read: 判読不能
(a) Columns: (a) 柱部材
(b) Beams: (b) 梁部材
"B: rolled box": B：ロールBOX
"Bw: welded box": Bw：溶接BOX
"Bc: cold-formed box": Bc：冷間BOX
"Bh: hot-formed box": Bh：熱間成形角形鋼管
"H: rolled H": H：ロールH
"Hw: welded H": Hw：溶接H
"Hh: castellated H": Hh：ハニカムH
"P: pipe": P：円形鋼管
"Pg: cast pipe": Pg：遠心力鋳鋼管
"Pc: cold-formed pipe": Pc：冷間成形円形鋼管
"Cr: cruciform": Cr：十字型断面
"E: L or T": E：L形、T形
"M: several shapes": M：複合
"Ct: through diaphragm": Ct：通しダイヤフラム
"Ci: inner diaphragm": Ci：内ダイヤフラム
"Co: outer diaphragm": Co：外ダイヤフラム
"C: through column, diaphragm not stated": C：柱通し（形式不明）
"B: through beam": B：梁通し
Box column: 箱形断面柱
H column: H形断面柱
Round column: 円形断面柱
Cruciform column: 十字型断面柱
Mixed columns: 複合断面の柱
box beam: 箱形断面梁
H beam: H形断面梁
L or T beam: L形・T形断面梁
Welded on site: 現場溶接
Welded in the shop: 工場溶接
On site, in the paper's stock: 現場溶接の論文値
Era (buildings): 年代（棟数）
Share of the buildings (%): 建物の割合 (%)
(a) By era: (a) 年代別
Era: 年代
(b) By region: (b) 地区別
Region: 地区
Core layout: コア形式
Sketched width over the floor's: 模式図での基準階に対する幅の比
Sketched depth over the floor's: 模式図での基準階に対する奥行の比
$T_1$ (s): $T_1$ (s)
Typical floor area (m²): 基準階面積 (m²)
({letter}) By era: ({letter}) 年代別
({letter}) By region: ({letter}) 地区別
Mean of the paper's stock: 平均の論文値
From the counts: 棟数から求めた値
Site-welded buildings (%): 梁端現場溶接建物 (%)
Printed share: 割合の論文値
A building's performance sheet is coded by the shapes of its members, its diaphragms, and how and where its beam ends are joined. Wording that no rule covers is listed and not coded. The buildings are then counted by era and region. The paper's database is not public, so without a table of buildings the study shows the printed counts and statistics, checks their arithmetic, and codes the paper's example sheet.: 各建物の性能評定シートを、部材の断面形状、通し形式、梁端の接合形式と溶接形式によって分類する。どの規則にも当てはまらない記載は、分類せずに一覧に示す。次に、建物を年代別・地区別に集計する。論文のデータベースは公開されていないため、建物一覧が与えられない場合は、論文の棟数と統計値を示してその計算を確かめ、論文の評定シート例を分類する。
What to do: 対処方法
The study names no table of buildings.: 建物一覧が指定されていない。
Floor area, era {era} (m2): 基準階面積、年代{era} (m2)
Core, era {era}: コア形式、年代{era}
$T_1 C_b$ (s): $T_1 C_b$ (s)
Item: 項目
Tables 1 to 4. The codes and their wording, as printed.: 表1～4　論文の略号と名称。
Table 5. The cells of the example sheet that are coded, as printed.: 表5　論文の性能評定シート例のうち、分類に用いる欄。
Table 6. The codes of the example sheet in Table 5. The paper takes every splice as welded on site.: 表6　表5の性能評定シート例の分類結果。論文は継手をすべて現場溶接としている。
Table 7. The paper's buildings by era, as printed.: 表7　論文の年代別対象建物棟数。
Fig. 3. The printed shares of site-welded buildings, beside their counts.: 図3　梁端現場溶接建物の割合の論文値と棟数。
Figs. 5 and 6. The printed statistics over all eras.: 図5、6　全年代の統計値（論文値）。
Table 8. The categories of existing high-rises, as printed.: 表8　既存高層建物のカテゴリ（論文値）。
Beam-to-column joint: 柱梁仕口
Column splice: 柱継手
Beam splice: 梁継手
Shape of the members: 部材断面形状
Through member: 通し形式
Connection of the flange: フランジの接合形式
Connection of the web: ウェブの接合形式
Place of welding: 溶接形式
With site-welded beam ends: 梁端現場溶接建物
Cell of the sheet: 評定シートの欄
Wording: 記載
"No rule covers: {wording}": 規則に当てはまらない記載：{wording}
Site-welded: 現場溶接
Share of the counts: 棟数から求めた割合
Table: 表
Code: 略号
Group: 区分
Mean: 平均
Standard deviation: 標準偏差
The codes of each building. N is not stated, and ? is not read.: 各建物の分類結果。N は記載なし、? は判読不能を表す。
"Figs. 1 to 3, of the study's buildings: the count of each code by era.": 図1～3　対象建物の略号ごとの年代別棟数。
"Table 8, of the study's site-welded offices: the middle half of each value, and the commonest core.": 表8　対象建物のうち梁端現場溶接の事務所建物における、各値の四分位範囲と最も多いコア形式。
Column shape: 柱の断面形状
Beam shape: 梁の断面形状
Diaphragm: 通し形式
Weld: 溶接形式
Line: 行
Name: 名称
Wording that no rule covers.: どの規則にも当てはまらない記載。
Table 7 and Fig. 3. The study's buildings by region, era and place of welding.: 表7、図3　対象建物の地区別・年代別・溶接形式別の棟数。
Figs. 5 and 6. The statistics of the study's buildings by region and era.: 図5、6　対象建物の地区別・年代別の統計値。
Joint flange: 仕口のフランジ
Joint web: 仕口のウェブ
Column splice flange: 柱継手のフランジ
Column splice web: 柱継手のウェブ
Beam splice flange: 梁継手のフランジ
Beam splice web: 梁継手のウェブ
Sections of the members: 柱・はり断面材料
not coded: 分類しない
Joints of the members: 柱・はり接合部
Date of appraisal: 評定年月
is in no era, so the building is not counted: どの年代にも属さないため、集計しない
Prefecture: 都道府県
counted nationwide only: 全国の集計にだけ含める
counted as unread: 判読不能として集計する
Shop-welded: 工場溶接
Site-welded share: 現場溶接の割合
Count: 件数
There is none.: 該当なし。
Outcome: 結果
All eras: 全年代
Era {number}: 年代{number}
All: 全体
All buildings: 全建物
Site-welded buildings: 梁端現場溶接建物
Centre core: センターコア
Side core: 片コア
End cores: 両端コア
Other core: その他のコア
$α = T_1 / H$ (s/m): $α = T_1 / H$ (s/m)
The stock of steel high-rises by era and region (Kitamura, Kanazawa and Sato, part 1): 既存高層鋼構造建物の年代別・地区別調査（北村・金澤・佐藤、第1部）
Table 7: 表7
The text on Fig. 3: 図3に関する本文
The text on Fig. 5: 図5に関する本文
Tables 1 to 4: 表1～4
Table 5: 表5
Table 6, and the text before it for the column splice: 表6。柱継手はその前の本文による
Table 7, and the text on Fig. 3: 表7、および図3に関する本文
The text on Figs. 1 and 2, for eras 1 to 4: 図1、2に関する本文（年代1～4）
The text on Figs. 5 and 6; the mean and the standard deviation over all eras: 図5、6に関する本文（全年代の平均値と標準偏差）
Table 8; floor areas and cores are those of eras 1 to 3: 表8。基準階面積とコア形式は年代1～3のもの
Table 1(a), columns: 表1(a) 柱部材
Table 1(b), beams: 表1(b) 梁部材
Table 2, through member: 表2 通し形式
Table 3, connection: 表3 接合形式
Table 4, weld: 表4 溶接形式
Box columns: 箱形断面柱
Through member stated: 通し形式の記載あり
Column through: 柱通し
Nationwide: 全国
Buildings over the four eras: 4つの年代の合計棟数
Share with site-welded beam ends: 梁端現場溶接建物の割合
1) c) ii): 1) c) ii)
Share in Osaka, from the printed 85 of 148: 大阪地区の割合（論文の148棟中85棟から）
Tables 5, 6: 表5、6
The classification rules turn the example sheet into the printed codes: 分類規則により、評定シート例から論文の略号が得られる
Fig. 5: 図5
Mean of Cb T1 over the stock: 全建物の Cb T1 の平均値
Fig. 6: 図6
Mean of T1 / H over the stock: 全建物の T1 / H の平均値
The printed share is a slip. With 85 buildings, 46% of Osaka's in eras 1 and 2 are site-welded, as nationwide; 69% would need 78% of them, more than in era 3, which the paper calls the peak.: 論文の割合は誤記である。85棟であれば、大阪地区の年代1、2の梁端現場溶接建物は46%となり、全国と同程度である。69%となるには78%が必要で、論文が最大とする年代3を上回る。
Codes of the members' shapes: 部材断面形状の略号
Codes of the through member: 通し形式の略号
Codes of the connection: 接合形式の略号
Codes of the place of welding: 溶接形式の略号
An example of a performance sheet: 性能評定シートの例
Without its cell on walls and devices, which no rule reads.: どの規則も参照しない「耐力壁その他」の欄は省く。
The codes of that sheet: その評定シートの分類結果
Buildings by era: 年代別の棟数
Shares of the members' shapes: 部材断面形状の割合
Without a table of buildings, it has only the numbers that the text prints.: 建物一覧がない場合は、本文に記載された数値だけを示す。
Shares of the through members: 通し形式の割合
Shares of site and shop welding: 現場溶接と工場溶接の割合
Shapes of column and beam in site-welded buildings: 梁端現場溶接建物の柱と梁の断面形状
The paper's database is not public. Set `buildings` to draw it for a table of your own.: 論文のデータベースは公開されていない。`buildings` に手持ちの建物一覧を指定すると描かれる。
The distribution of Cb T1: Cb T1 の頻度分布
The distribution of T1 / H: T1 / H の頻度分布
Core layouts: コア形式
A sketch of our own.: 独自に作成した模式図である。
Offices by core layout: コア形式別の事務所建物の棟数
Heights, periods, strengths and areas of site-welded offices: 梁端現場溶接の事務所建物の高さ、周期、耐力、基準階面積
Categories of existing high-rises: 既存高層建物のカテゴリ
The study `highrise` runs a building of each.: 各カテゴリの建物は `highrise` で解析する。
"Kitamura: the stock of steel high-rises": 北村：既存高層鋼構造建物の調査
Kitamura, Kanazawa and Sato, Structural damage evaluation based on cumulative plastic deformation, part 1: 北村・金澤・佐藤「累積塑性変形に基づく構造損傷評価」第1部
Of the 781 steel high-rises appraised from 1966 to 2001, 61 % have beam ends that were welded on site.: 1966～2001年に評定を受けた高層鋼構造建物781棟のうち、61 % は梁端が現場溶接である。
