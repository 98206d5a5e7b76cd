import { FAMILY_NAMES, GIVEN_NAMES } from './word-lists.ts';

/* What the form of a word says of its role. */

const FAMILY_ENDING =
  /...(son|sen|[oe]va?|off|sk[iay]|cki|wicz|vic|enko|[^aeiou]ez|escu|oglu|poulos|mann|berg|qvist|strom|ini|elli|etti)$|..([ое]ва?|ин|ск(ии|ая)|енко|ук)$|^(mc|o')../;

export const isFamilyName = (word: string): boolean =>
  FAMILY_NAMES.has(word) || (!GIVEN_NAMES.has(word) && FAMILY_ENDING.test(word));

export const PATRONYMIC = /(вич|вна|чна|vich|vna)$/;

export const PLACE_ENDING =
  /...(pur|abad|nagar|ville|burg|town|field|port|mouth|chester|strasse|gasse|straat|gatan|grad|град)$|.[省市区县路街号村県町區縣시구군로길]/;

/** What the headings and labels in text files call their fields. */
export const LABEL_ROLES = [
  ['notes', /father|mother|user|\bid\b|\bage\b|\bsex\b|gender|birth|citi[zs]|roll|\bs\.? ?no/],
  ['email', /mail|correo|почта|邮箱/],
  [
    'phone',
    /phone|\btel|mobil|\bmob|\bcell|\bph\b|\bfax|contact ?n|^(number|numero|nummer|no)\b|телефон|номер|电话|手机|電話|전화/,
  ],
  ['address', /addr|adres|street|city|direcci|endere|адрес|地址|住所|주소/],
  ['company', /company|firm|organi/],
  ['family', /last|surname|family|nachname|apellido|sobrenome|cognome|фамилия/],
  ['middle', /middle/],
  ['given', /first|given|vorname|prenom/],
  ['name', /name|nombre|\bnome?\b|\bnama\b|имя|фио|姓名|名前|이름/],
] as const;
