/** Pictures in which a length stands for a number. */
export type MeasurePicture = never;
