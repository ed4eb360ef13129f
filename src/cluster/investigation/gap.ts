/** Something that the answer lacks, as a sentence. */
export interface Gap {
  note: string;
  /** Asking again later may close it. */
  isPending?: boolean;
}
