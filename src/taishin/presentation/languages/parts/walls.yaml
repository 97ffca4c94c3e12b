# Japanese for the study `walls`.
Eq. 7 over eq. 5 falls at every step of the shear stress, for each assumed example wall.: 仮定した各例題壁で、式(7)の式(5)に対する比は、せん断応力度の増加とともに単調に減少する。
"On each assumed example wall, the load stays above {holding:.0%} of that at yield until shear failure, and then falls below {dropped:.0%} of its peak. How fast it falls is set by the assumed softening curve.": "仮定した各例題壁で、水平力はせん断破壊まで降伏時の {holding:.0%} 以上を保ち、その後、最大値の {dropped:.0%} 未満に低下する。低下の速さは仮定した軟化曲線で決まる。"
The lengthening comes from plane sections. The shortening follows from the assumed mode of crushing, so it is no independent check.: 伸びは平面保持の仮定から得られる。縮みは仮定した圧壊モードの帰結であり、独立した検証ではない。
The paper does not describe its test walls.: 論文には試験体の諸元が示されていない。
"The assumed example walls fail at {drifts}.": "仮定した例題壁の破壊時の層間変形角は {drifts} である。"
"The {count} tests that the study names give a mean of {mean:.2f}.": "設定で指定した試験体 {count} 体の平均は {mean:.2f} である。"
To draw Fig. 8, set tests.file in the study's YAML to a wall table with the column measured_drift, or to the ACI 445B shear wall database.: 図8を描くには、設定ファイル（YAML）の tests.file に、「終局変形角実験値」の列をもつ壁の一覧表、または ACI 445B 耐震壁データベースを指定する。
The paper gives no data of its 33 specimens.: 論文には試験体33体のデータが示されていない。
"fails in shear before flexural yield: no ultimate drift or ductility": 曲げ降伏前にせん断破壊するため、終局変形角と靭性率は求まらない
"would fail in flexure first: the ultimate drift needs a bar strain of {value}": "曲げ破壊が先行する（終局変形角に達するには主筋ひずみ {value} を要する）"
"outside the paper's range: an ultimate drift over {limit} is not credible; check flexure": "論文の範囲外：{limit} を超える終局変形角は信頼できないため、曲げ破壊の検討を要する"
"outside the paper's range: concrete of {value} MPa is over {limit}": "論文の範囲外：コンクリート強度 {value} MPa が {limit} を超える"
"outside the paper's range: the shear span ratio {value} is over {limit}": "論文の範囲外：せん断スパン比 {value} が {limit} を超える"
"outside the paper's range: the inflection point lies within the storey": 論文の範囲外：反曲点が層内にある
"outside the paper's range: one column cannot carry the compression, so the neutral axis lies in the web": 論文の範囲外：側柱1本では圧縮力を負担できず、中立軸が壁板内にある
"the axial load is only {value} N: is it in kN?": "軸力が {value} N と小さい（単位が kN である可能性がある）"
"{first}; {second}": "{first}；{second}"
"Fig. 1. Assumed deformation after shear failure: only the strut's strain $ε_d$ grows.": 図1　せん断破壊後の変形の仮定。圧縮ストラットのひずみ $ε_d$ のみが増大する。
"Fig. 2. Stress against strain of the diagonal strut: (a) the assumed curve, over the softened strength; (b) its paths in the assumed example walls at $M/Ql$ = {ratio:.3g}.": "図2　圧縮ストラットの応力度－ひずみ関係。(a) 軟化後の強度で基準化した仮定曲線、(b) 仮定した例題壁（$M/Ql$ = {ratio:.3g}）における経路。"
"Fig. 3. The three components of the drift of the assumed example walls at $M/Ql$ = {ratio:.3g}.": "図3　仮定した例題壁（$M/Ql$ = {ratio:.3g}）の層間変形角の3成分。"
"Fig. 4. Mean shear stress $τ = Q/tl$ against drift, and the falling shear strength, of the assumed example walls at $M/Ql$ = {ratio:.3g}. The published failure drift is that of the paper's own test walls.": "図4　仮定した例題壁（$M/Ql$ = {ratio:.3g}）の平均せん断応力度 $τ = Q/tl$ と層間変形角の関係、およびせん断破壊耐力の低下。破壊時変形角の論文値は、例題壁とは異なる論文の試験体の値である。"
"Fig. 5. Mean vertical strain against drift of the assumed example walls at $M/Ql$ = {ratio:.3g}.": "図5　仮定した例題壁（$M/Ql$ = {ratio:.3g}）の鉛直方向平均ひずみ－層間変形角関係。"
Fig. 6. Assumed vertical strains of the base. From flexural yield on, the neutral axis lies at the inner face of the compression column.: 図6　脚部の鉛直ひずみ分布の仮定。曲げ降伏以降、中立軸は圧縮側柱の内面に位置する。
Fig. 7. Assumed vertical strains of the base at flexural yield, which give eq. 5.: 図7　式(5)を導く際に仮定した曲げ降伏時の脚部の鉛直ひずみ分布。
"Fig. 9. Ductility against the shear stress at flexural strength, of the assumed example walls at $M/Ql$ = {ratio:.3g}. A line ends on the right where shear failure comes before yield.": "図9　仮定した例題壁（$M/Ql$ = {ratio:.3g}）の靭性率と曲げ終局時せん断応力度の関係。各線の右端は、せん断破壊が曲げ降伏に先行する限界である。"
"Web steel {percent:.3g}%": "壁筋比 {percent:.3g}%"
Storey drift ratio $R$ (%): 層間変形角 $R$ (%)
Flexural part: 曲げ型変形
"Anisotropy, $R_{s1}$": "異方性化 $R_{s1}$"
"Strut, $R_{s2}$": "圧縮ストラット $R_{s2}$"
Components, stacked (%): 変形成分の累加 (%)
Mean shear stress $τ$ (N/mm²): 平均せん断応力度 $τ$ (N/mm²)
Published failure drift: 破壊時変形角の論文値
Shear stress at flexural strength $τ_u/σ_B$: 曲げ終局時せん断応力度 $τ_u/σ_B$
"(a) Assumed curve": "(a) 仮定した曲線"
Strut stress $σ_d/νσ_B$: 圧縮応力度 $σ_d/νσ_B$
"(b) Example walls": "(b) 例題壁"
Strut stress $σ_d/σ_B$: 圧縮応力度 $σ_d/σ_B$
Lateral force: 水平力
Shear strength: せん断耐力
Eqs. 5 and 7: 式(5)、式(7)
Boundary bars yield: 側柱主筋の降伏
Mean vertical strain $ε_v$ (%): 鉛直方向平均ひずみ $ε_v$ (%)
"{wall}, whichever failure comes first": "{wall}（曲げ破壊先行の範囲を含む）"
Flexure fails first: 曲げ破壊が先行
Ductility $μ = R_u/R_y$: 靭性率 $μ = R_u/R_y$
Diagonal strut: 圧縮ストラット
Strut strain $ε_d$ (%): 対角線圧縮方向ひずみ $ε_d$ (%)
Web steel ratio: 壁筋比
Drift at shear failure (%): せん断破壊時の層間変形角 (%)
Shear failure: せん断破壊
"Strut crushes:\n$ε_d$ grows": "ストラット圧壊\n$ε_d$ が増大"
"Wall\nshortens": "鉛直方向\nに縮む"
Neutral axis: 中立軸
"Tension\ncolumn": 引張側柱
"Compression\ncolumn": 圧縮側柱
At flexural yield: 曲げ降伏時
At shear failure: せん断破壊時
After shear failure: せん断破壊後
Computed ultimate drift (%): 終局変形角の計算値 (%)
Measured ultimate drift (%): 終局変形角の実験値 (%)
Within the paper's range: 論文の範囲内
"Computed load-drift curves over the measured loops of {specimen}.": "{specimen} の履歴曲線の実験値と荷重－変形曲線の計算値。"
Specimen: 試験体
"Fig. 8. Measured against computed ultimate drift of {count} tested walls, not the paper's.": "図8　試験体 {count} 体（論文の試験体とは異なる）の終局変形角の実験値と計算値。"
Closed-form assumptions, with the tabled strength: 算定式の仮定（耐力は一覧表の値）
Outside the paper's range: 論文の範囲外
Measured = computed: 実験値＝計算値
"Their ratio has mean {mean:.2f} and coefficient of variation {variation:.2f}.": "両者の比の平均は {mean:.2f}、変動係数は {variation:.2f} である。"
"{count} more would fail in shear before yield, and have no computed drift.": "ほかの {count} 体は計算上、曲げ降伏前にせん断破壊するため、計算値がない。"
Plane sections, from the bars alone: 平面保持解析（配筋のみから算定）
Lateral force $Q$ (kN): 水平力 $Q$ (kN)
Computed shear failure: せん断破壊（計算）
A wall's drift is the sum of flexure, the lean of a cracked panel that lengthens, and the shortening of its diagonal strut. The tension diagonal's strain softens the concrete, so the shear strength of the 1990 AIJ guideline falls as the wall drifts. It fails where that strength meets the lateral force; from there the strut crushes and the wall shortens. The paper's walls and its softening curve are lost, so the example walls and that curve are assumed.: 耐震壁の層間変形角を、曲げ型変形、ひび割れた壁板の伸びに伴う変形、および圧縮ストラットの縮みによる変形の和とする。対角線引張方向のひずみがコンクリートを軟化させるため、日本建築学会の終局強度型指針（1990年）によるせん断破壊耐力は変形とともに低下する。この耐力が水平力と等しくなる点でせん断破壊し、以後はストラットが圧壊して壁は縮む。論文の壁の諸元と軟化曲線は得られないため、例題壁と軟化曲線は仮定した。
Forces and drifts of the assumed example walls, by the whole curve and by the closed forms.: 仮定した例題壁の水平力と層間変形角（荷重－変形解析と算定式）。
Curve: 曲線
Table 1. The sources of the 33 specimens of Fig. 8, as printed.: 表1　図8の試験体33体の出典（論文の記載による）。
The paper gives no data of them, and gives the authors' names only in Japanese.: 論文には試験体のデータは示されていない。
"Fig. 8 is not drawn: the study names no tests.": 実験資料が指定されていないため、図8は作成していない。
In the study's settings, name a table of tested walls, or the ACI 445B shear wall database.: 設定ファイルで、試験体の一覧表または ACI 445B 耐震壁データベースを指定する。
References: 文献
Authors: 著者
AIJ annual meetings: 日本建築学会大会
Specimens: 試験体数
Wall: 壁
Source: 出典
Effectiveness: 有効係数
Measured drift (rad): 変形角の実験値 (rad)
Computed drift (rad): 変形角の計算値 (rad)
Measured / computed: 実験値／計算値
Group: 区分
Mean: 平均
CoV: 変動係数
Least: 最小
Greatest: 最大
Measured and computed ultimate drift of the tested walls of Fig. 8.: 図8の試験体の終局変形角の実験値と計算値。
All: 全体
Measured over computed ultimate drift of the tested walls.: 試験体の終局変形角の実験値と計算値の比。
Ono et al.: 小野他
Higashibata: 東端
Makita et al.: 牧田他
Katagiri et al.: 片桐他
Takagi et al.: 高木他
force at yield (N): 降伏時水平力 (N)
force at failure (N): 破壊時水平力 (N)
yield drift (rad): 降伏時変形角 (rad)
failure drift (rad): 破壊時変形角 (rad)
Closed form: 算定式
force (N): 水平力 (N)
Eq. 5: 式(5)
Eq. 7: 式(7)
ultimate drift (rad): 終局変形角 (rad)
Warning: 警告
What to do: 対処方法
A sketch, not to scale. It shows no result.: 模式図であり、縮尺は任意である。解析結果は含まない。
"Esaki: RC walls failing in shear after yield": 江崎：曲げ降伏後にせん断破壊する RC 耐震壁
Esaki, Ultimate deformation and ductility of RC shear walls that fail in shear after flexural yielding: 江崎文也「曲げ降伏後せん断破壊を起こすRC耐震壁の終局変形と靱性」
The model roughly predicts a yielded wall's curve and its drift at shear failure, and ductility falls as shear stress rises.: 提案モデルは曲げ降伏した壁の荷重－変形曲線とせん断破壊時の変形を概ね予測でき、靭性率はせん断応力度が高いほど小さい。
The deformation after shear failure: せん断破壊後の変形
A sketch of our own.: 独自に作成した模式図である。
The strut's stress against its strain: 圧縮ストラットの応力度－ひずみ関係
Assumed, since the paper's curve is lost.: 論文の曲線が得られないため、仮定した。
The components of the drift: 層間変形角の成分
Their sizes in the example walls, where the paper sketches their shapes.: 論文は変形の形を図示するが、ここでは例題壁における各成分の大きさを示す。
Shear stress against drift: せん断応力度－層間変形角関係
Of assumed example walls, since the paper's tests are not described.: 論文に試験体の諸元がないため、仮定した例題壁について示す。
Vertical strain against drift: 鉛直ひずみ－層間変形角関係
The neutral axis after flexural yield: 曲げ降伏後の中立軸
The strains of the base at flexural yield: 曲げ降伏時の脚部のひずみ
Measured against computed ultimate drift: 終局変形角の実験値と計算値
Of the tests that the study names, not the paper's.: 論文の試験体ではなく、設定で指定した試験体について示す。
The paper gives no data of its 33 specimens. Set `tests.file` to draw it for other tests.: 論文には試験体33体のデータが示されていない。`tests.file` を指定すれば、他の実験について作図できる。
The sources of those specimens: 試験体の出典
Ductility against shear stress: 靭性率とせん断応力度の関係
Of assumed example walls, since the paper's example is not described.: 論文に計算例の諸元がないため、仮定した例題壁について示す。
Ultimate drift of RC walls that fail in shear after flexural yielding (Esaki): 曲げ降伏後にせん断破壊する RC 耐震壁の終局変形（江崎）
A thin web lets shear govern: せん断で決まるよう壁板を薄くした
One bay of about 6 m: 約6 m の1スパン
Usual in a mid-rise building: 中層建物で一般的な値
About eight floors: 約8層分
"16 D25 bars": "16-D25"
Somewhat above the code's least: 規準の最小値をやや上回る値
A usual first storey: "1階として一般的な値"
The code's least horizontal web steel, and two and three times that; each gives one example wall: 規準の最小横筋比と、その2倍、3倍。それぞれを例題壁1体とする
Section 3, Figs. 4 and 5: "3章、図4、図5"
Section 4, Fig. 9: "4章、図9"
Usual for mild steel bars: 普通強度の鉄筋で一般的な値
Fig. 2 is lost; unconfined concrete: 図2が得られないため、無拘束コンクリートの値とした
Fig. 2 is lost; the usual residual of concrete: 図2が得られないため、コンクリートの一般的な残留強度とした
At a shear span ratio of 1.5, ductility falls as the shear stress at flexural yield over concrete strength rises: せん断スパン比1.5では、曲げ降伏時せん断応力度のコンクリート強度に対する比が大きいほど靭性率が小さい
Fig. 9: 図9
yes/no: はい／いいえ
At a shear span ratio of 1.4, the load holds after flexural yield and then drops at shear failure: せん断スパン比1.4では、水平力は曲げ降伏後も保持され、せん断破壊で低下する
Fig. 4: 図4
The wall lengthens with drift until shear failure, then shortens: 壁はせん断破壊まで変形とともに伸び、その後は縮む
Fig. 5: 図5
Drift at shear failure of the author's test walls: 著者の試験体のせん断破壊時の層間変形角
Measured over computed ultimate drift for the paper's 33 specimens: 論文の試験体33体の終局変形角の実験値／計算値
Fig. 8: 図8
