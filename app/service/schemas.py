"""The requests, which are checked against these models, and the answers, which are described by them."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

Code = Annotated[str, Field(min_length=1, max_length=35), AfterValidator(str.lower)]
Span = Annotated[list[int], Field(min_length=2, max_length=2, description="Start and end in `q`, in code points.")]
Texts = Annotated[list[str], Field(min_length=1)]
Text = Annotated[str, Field(min_length=1)]


class Keyed(BaseModel):
    api_key: str = Field("", description="Needed only if the service was started with a key.")


class Choices(Keyed):
    style: Literal["plain", "polite", "formal"] = Field("polite", description="The speech level of Korean output.")
    packs: list[str] = Field([], description="Names of packs that the service was started with. The last wins.")


class Corrections(Choices):
    glossary: dict[str, str] = Field({}, description="Korean terms and their English, for this request alone.")


class TranslateRequest(Corrections):
    model_config = ConfigDict(json_schema_extra={"examples": [{"q": "문제를 풀었다.", "source": "ko", "target": "en"}]})

    q: Text | Texts = Field(description="A text, or a batch of texts.")
    source: Code = Field(description="A code from /languages, or `auto`.")
    target: Code
    format: Literal["text", "html"] = "text"
    alternatives: int = Field(0, description="How many other translations to give, at most.")
    details: bool = Field(False, description="Give each sentence's status and unknown words.")


class FramesRequest(Corrections):
    model_config = ConfigDict(json_schema_extra={"examples": [{"q": "우리가 어려운 문제를 풀었다."}]})

    q: Text
    source: Code = "ko"
    target: Code = "en"


class GenerateRequest(Choices):
    model_config = ConfigDict(json_schema_extra={"examples": [{"frame": "{q problem :concept problem_n}"}]})

    frame: Text | dict[str, Any] = Field(description="A frame as JSON, or one or more in notation.")
    target: Code = "en"


class DetectRequest(Keyed):
    model_config = ConfigDict(json_schema_extra={"examples": [{"q": "안녕하세요"}]})

    q: Text | Texts


class Error(BaseModel):
    error: str


class Detection(BaseModel):
    confidence: float = Field(ge=0, le=100)
    language: str


class SentenceSummary(BaseModel):
    text: str
    span: Span | None = Field(description="Null in HTML.")
    status: Literal["full", "partial", "gloss"]
    translation: str
    unknown: list[str] = Field(description="Words and names that were guessed.")


Summaries = list[SentenceSummary]


class Translation(BaseModel):
    translatedText: str
    detectedLanguage: Detection | None = Field(None, description="Only if `source` is `auto`.")
    alternatives: list[str] | None = Field(None, description="Only if `alternatives` is above 0.")
    sentences: Summaries | None = Field(None, description="Only with `details`.")


class BatchTranslation(BaseModel):
    """The same fields with one item for each text."""

    translatedText: list[str]
    detectedLanguage: list[Detection] | None = None
    alternatives: list[list[str]] | None = None
    sentences: list[Summaries] | None = None


class Morpheme(BaseModel):
    lemma: str
    category: str
    tag: str
    span: Span
    rule: str | None


class Word(BaseModel):
    text: str = Field(description="With any space before it.")
    span: Span | None


class Sense(BaseModel):
    span: Span
    lemma: str
    pos: str
    english: str
    where: str = Field(description="File and line of the lexicon row.")
    row: str
    by_cue: bool = Field(description="A cue chose this sense over the default.")
    others: list[str]


class SentenceStages(SentenceSummary):
    morphemes: list[Morpheme]
    tree: dict[str, Any] = Field(description="`category`, and any of `index`, `rule`, `lemma`, `span`, `children`.")
    frame: dict[str, Any] = Field(description="`kind`, `type`, `span`, features as strings, roles as lists of frames.")
    notation: str
    words: list[Word]
    senses: list[Sense]


class Frames(BaseModel):
    sentences: list[SentenceStages]


class Generated(BaseModel):
    text: str


class Health(BaseModel):
    status: Literal["ok"]


class Named(BaseModel):
    code: str
    name: str


class Language(Named):
    targets: list[str]


class DefaultPair(BaseModel):
    source: Named
    target: Named


class Settings(BaseModel):
    charLimit: int
    frontendTimeout: int
    apiKeys: bool
    keyRequired: bool
    suggestions: bool
    filesTranslation: bool
    supportedFilesFormat: list[str]
    language: DefaultPair
    packs: list[str]
