/** A few facts about the run under one heading. */
export interface Listing {
  heading: string;
  items: string[];
  /** Sentences that follow the items. */
  remark?: string;
}
