import type { JobError } from "./types";

interface Status {
  message?: string;
  details?: {
    reason?: string;
    message?: string;
    field_violations?: {
      field?: string;
      description?: string;
      localized_message?: { message?: string };
    }[];
  }[];
}

/** The gateway answered, and refused. */
export class Refusal extends Error {
  constructor(
    readonly httpStatus: number,
    readonly error: JobError,
  ) {
    super(error.message);
  }
}

/** No answer came, or the service cannot work just now. The same request may do later. */
export class Outage extends Error {}

const OUTAGES = [502, 503, 504];

export async function errorIn(response: Response): Promise<Refusal | Outage> {
  if (OUTAGES.includes(response.status)) return new Outage();
  const status: Status = await response.json().catch(() => ({}));
  const details = status.details ?? [];
  return new Refusal(response.status, {
    reason: details.find((one) => one.reason)?.reason,
    message:
      details.find((one) => one.message)?.message ?? status.message ?? `HTTP ${response.status}`,
    violations: details
      .flatMap((one) => one.field_violations ?? [])
      .map(({ field, description, localized_message }) => ({
        field,
        description: localized_message?.message ?? description,
      })),
  });
}

export function asJobError(error: unknown): JobError {
  return error instanceof Refusal ? error.error : { message: String(error) };
}
