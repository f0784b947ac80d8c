/** What C headers declare, in C's own terms. */

export interface CType {
  /** A typedef's name, a tag such as `struct tm`, or keywords such as `unsigned int`. */
  name: string;
  /** Whether what the pointers lead to is const. */
  const: boolean;
  pointers: number;
  /** Set on a pointer to a function, whose `name` is then empty. */
  signature?: CSignature;
  isArray?: boolean;
}

/** A parameter or a field. */
export interface CVariable {
  name: string;
  type: CType;
  comment: string;
}

export interface CSignature {
  result: CType;
  params: CVariable[];
  variadic: boolean;
}

export interface CDeclaration {
  name: string;
  /** Its Doxygen comment, as it is written. */
  comment: string;
  file: string;
}

export interface CFunction extends CDeclaration, CSignature {
  deprecated: boolean;
}

export interface CTypedef extends CDeclaration {
  type: CType;
}

/** Named by its tag. One without a tag is given one that starts with `$`. */
export interface CStruct extends CDeclaration {
  fields: CVariable[];
}

export interface CEnum extends CDeclaration {
  members: { name: string; comment: string; value: number }[];
  /** Whether its members are written as shifted bits. */
  hasBits: boolean;
}

/** A macro that is used as a function is, or a static inline function. */
export interface CMacro extends CDeclaration {
  /** The first function that it calls, or that it is another name for. */
  calls: string | null;
}

export interface CApi {
  functions: CFunction[];
  typedefs: CTypedef[];
  structs: CStruct[];
  enums: CEnum[];
  macros: CMacro[];
  /** The start of each declaration that the parser had to pass over. */
  unparsed: { file: string; text: string }[];
}
